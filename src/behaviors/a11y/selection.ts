import { isDisabled } from '../../patterns/roving-focus.ts';

export const isSelected = (item: Element): boolean => item.getAttribute('aria-selected') === 'true';

export function markSelected(item: Element, on: boolean): void {
  if (item.getAttribute('aria-selected') !== `${on}`) item.setAttribute('aria-selected', `${on}`);
}

/**
 * Which options of a list are selected. Like `checked`, `aria-selected` is the state itself: the
 * page may write it too, and a snapshot keeps it.
 */
export class Selection {
  private readonly options: () => HTMLElement[];
  private readonly changed: (selected: HTMLElement[]) => void;
  /** Where a range starts, and what was selected before it. */
  private range?: { anchor: HTMLElement; before: HTMLElement[] };

  constructor(options: () => HTMLElement[], changed: (selected: HTMLElement[]) => void) {
    this.options = options;
    this.changed = changed;
  }

  get(): HTMLElement[] {
    return this.options().filter(isSelected);
  }

  /** Disabled options stay as they are. */
  set(chosen: HTMLElement[]): void {
    const wanted = new Set(chosen);
    const flipped = this.options().filter(
      (option) => !isDisabled(option) && isSelected(option) !== wanted.has(option),
    );
    for (const option of flipped) markSelected(option, wanted.has(option));
    if (flipped.length) this.changed(this.get());
  }

  toggle(option: HTMLElement): void {
    const others = this.get().filter((other) => other !== option);
    this.set(isSelected(option) ? others : [...others, option]);
    this.anchorAt(option);
  }

  anchorAt(anchor: HTMLElement): void {
    this.range = { anchor, before: this.get() };
  }

  /** Selects from the anchor to `option`, among those `within` reach. Going back shrinks the range. */
  extend(option: HTMLElement, from: HTMLElement, within: HTMLElement[]): void {
    if (!within.includes(this.range?.anchor as HTMLElement)) this.anchorAt(from);
    const { anchor, before } = this.range!;
    const ends = [within.indexOf(anchor), within.indexOf(option)];
    this.set([...before, ...within.slice(Math.min(...ends), Math.max(...ends) + 1)]);
  }

  dropAnchor(): void {
    this.range = undefined;
  }
}
