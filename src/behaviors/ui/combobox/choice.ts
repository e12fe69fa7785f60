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

export interface ChoiceMemory {
  /** The chosen options that have a value, in the order in which they were chosen. */
  chosen(select: HTMLSelectElement): HTMLOptionElement[];
  save(select: HTMLSelectElement): void;
  restore(select: HTMLSelectElement): void;
}

/** Keeps the choice through snapshots and morphs, for as long as the server's own is the same. */
export function choiceMemory(scope: Pick<Scope, 'element' | 'attr'>): ChoiceMemory {
  let saved = parseJson(scope.element.getAttribute(CHOSEN) ?? '');
  let order: string[] = [];

  function inOrder(select: HTMLSelectElement): HTMLOptionElement[] {
    const places = new Map(order.map((value, place) => [value, place]));
    const placeOf = ({ value }: HTMLOptionElement): number => places.get(value) ?? order.length;
    return [...select.selectedOptions].sort((a, b) => placeOf(a) - placeOf(b));
  }

  return {
    chosen: (select) => inOrder(select).filter(({ value }) => value),
    save(select) {
      const defaults = defaultsOf(select);
      order = inOrder(select).map(({ value }) => value);
      saved = order.join() === defaults.join() ? undefined : [order, defaults];
      scope.attr(scope.element, CHOSEN, saved ? JSON.stringify(saved) : null, 'persist');
    },
    restore(select) {
      const [values, defaults] = Array.isArray(saved) ? (saved as unknown[]) : [];
      if (!Array.isArray(values) || String(defaults) !== defaultsOf(select).join()) return;
      const offered = [...select.options].some(({ value }) => values.includes(value));
      order = values.map(String);
      if (offered || select.multiple) setValues(select, order);
    },
  };
}
