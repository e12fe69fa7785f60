export interface ValueWatcher {
  /** Takes in the options that have come and gone. */
  refresh: () => void;
  stop: () => void;
}

/** A property that works as the prototype's does, and tells when it has been set. */
const telling = (prototype: object, name: string, changed: () => void): PropertyDescriptor => ({
  configurable: true,
  get(): unknown {
    return Reflect.get(prototype, name, this);
  },
  set(value: unknown) {
    Reflect.set(prototype, name, value, this);
    changed();
  },
});

/**
 * Calls back when a script chooses, which fires no event. jQuery's `val()` does so through each
 * option's `selected`, and its `trigger('change')` reaches no native listener.
 */
export function watchValue(select: HTMLSelectElement, changed: () => void): ValueWatcher {
  const names = ['value', 'selectedIndex'];
  const selected = telling(HTMLOptionElement.prototype, 'selected', changed);
  const watched = new Set<HTMLOptionElement>();
  for (const name of names) {
    Object.defineProperty(select, name, telling(HTMLSelectElement.prototype, name, changed));
  }

  function forget(option: HTMLOptionElement): void {
    watched.delete(option);
    // It may have moved to another combobox, which watches it by now.
    if (Object.getOwnPropertyDescriptor(option, 'selected')?.set === selected.set) {
      Reflect.deleteProperty(option, 'selected');
    }
  }

  return {
    refresh() {
      for (const option of watched) if (!select.contains(option)) forget(option);
      for (const option of select.options) {
        if (!watched.has(option)) watched.add(Object.defineProperty(option, 'selected', selected));
      }
    },
    stop() {
      for (const name of names) Reflect.deleteProperty(select, name);
      watched.forEach(forget);
    },
  };
}
