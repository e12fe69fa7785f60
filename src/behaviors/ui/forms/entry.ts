export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** What a control holds: its text, whether it is checked, or the values that are selected. */
export type Entry = string | boolean | string[];

export const isToggle = (control: Control): control is HTMLInputElement =>
  control.type === 'checkbox' || control.type === 'radio';

const valuesOf = (options: Iterable<HTMLOptionElement>): string[] =>
  [...options].map(({ value }) => value);

export function entryOf(control: Control): Entry {
  if (control instanceof HTMLSelectElement) return valuesOf(control.selectedOptions);
  return isToggle(control) ? control.checked : control.value;
}

/** Whether it holds something other than what a reset would give it. */
export function isEdited(control: Control): boolean {
  if (!(control instanceof HTMLSelectElement)) {
    return isToggle(control)
      ? control.checked !== control.defaultChecked
      : control.value !== control.defaultValue;
  }
  const options = [...control.options];
  const defaults = options.filter(({ defaultSelected }) => defaultSelected);
  if (!defaults.length && !control.multiple && control.size < 2) {
    return control.selectedIndex !== options.findIndex(({ disabled }) => !disabled);
  }
  return options.some(({ selected, defaultSelected }) => selected !== defaultSelected);
}

/** Returns whether that changed the control. An entry of the wrong kind does not. */
export function enter(control: Control, entry: unknown): boolean {
  const before = JSON.stringify(entryOf(control));
  if (before === JSON.stringify(entry)) return false;
  if (control instanceof HTMLSelectElement) {
    if (!Array.isArray(entry)) return false;
    const options = [...control.options];
    const chosen = options.filter(({ value }) => entry.includes(value));
    if (control.multiple) for (const option of options) option.selected = chosen.includes(option);
    else if (chosen[0]) chosen[0].selected = true;
  } else if (isToggle(control)) {
    if (typeof entry === 'boolean') control.checked = entry;
  } else if (typeof entry === 'string' && control.type !== 'file') control.value = entry;
  return before !== JSON.stringify(entryOf(control));
}

/** Hands what the user entered in one control to the one that takes its place. */
export function carryOver(from: Control, to: Control): void {
  if (from.type !== to.type || !isEdited(from)) return;
  if (from instanceof HTMLInputElement && to instanceof HTMLInputElement && from.files) {
    to.files = from.files;
  } else enter(to, entryOf(from));
}
