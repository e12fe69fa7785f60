import { parseJson } from '../../../core/options.ts';
import type { Scope } from '../../../core/scope.ts';

/** What the user chose, and what the server had chosen then. A select's own state is not in its markup. */
const CHOSEN = 'gx-chosen';

export const valuesOf = (select: HTMLSelectElement): string[] =>
  [...select.selectedOptions].map(({ value }) => value);

export const isOff = (option: HTMLOptionElement): boolean =>
  option.disabled || !!option.closest('optgroup')?.disabled;

/** The values that the markup selects. */
function defaultsOf(select: HTMLSelectElement): string[] {
  const options = [...select.options];
  const marked = options.filter((option) => option.defaultSelected);
  const chosen = select.multiple
    ? marked
    : [marked.pop() ?? options.find((option) => !isOff(option))];
  return chosen.flatMap((option) => option?.value ?? []);
}

export function setValues(select: HTMLSelectElement, values: string[]): void {
  for (const option of select.options) option.selected = values.includes(option.value);
}

/** Keeps the choice through snapshots and morphs, for as long as the server's own is the same. */
export function choiceMemory(scope: Pick<Scope, 'element' | 'attr'>): {
  save: (select: HTMLSelectElement) => void;
  restore: (select: HTMLSelectElement) => void;
} {
  let saved = parseJson(scope.element.getAttribute(CHOSEN) ?? '');
  return {
    save(select) {
      const [values, defaults] = [valuesOf(select), defaultsOf(select)];
      saved = values.join() === defaults.join() ? undefined : [values, defaults];
      scope.attr(scope.element, CHOSEN, saved ? JSON.stringify(saved) : null, 'persist');
    },
    restore(select) {
      const [values, defaults] = Array.isArray(saved) ? (saved as unknown[]) : [];
      if (!Array.isArray(values) || String(defaults) !== defaultsOf(select).join()) return;
      const offered = [...select.options].some(({ value }) => values.includes(value));
      if (offered || select.multiple) setValues(select, values as string[]);
    },
  };
}

/** Calls back when a script sets the select's value, which fires no event. Returns what stops it. */
export function watchValue(select: HTMLSelectElement, changed: () => void): () => void {
  const names = ['value', 'selectedIndex'];
  for (const name of names) {
    Object.defineProperty(select, name, {
      configurable: true,
      get: (): unknown => Reflect.get(HTMLSelectElement.prototype, name, select),
      set(value: unknown) {
        Reflect.set(HTMLSelectElement.prototype, name, value, select);
        changed();
      },
    });
  }
  return () => names.forEach((name) => Reflect.deleteProperty(select, name));
}
