import { h, uniqueId } from '../../../patterns/dom.ts';
import { isOff } from './choice.ts';
import { search, type Match } from './match.ts';

export interface OptionList {
  element: HTMLElement;
  /** Shows the options that match the query, best first, and returns how many there are. */
  fill(options: HTMLOptionElement[], query: string): number;
  /** The option under the keyboard, and the id of its row. */
  active(): { option: HTMLOptionElement; id: string } | undefined;
  /** Makes an option the active one; without one that shows, the best match. */
  activate(option?: HTMLOptionElement): void;
  /** The option whose whole label is the query. Of several, the active one. */
  named(): HTMLOptionElement | undefined;
  /** Moves by a number of rows. A single step goes round at the ends. */
  move(step: number): void;
  optionAt(target: EventTarget | null): HTMLOptionElement | undefined;
}

/** Keeps each group together, at the place of its best match. */
function grouped(options: HTMLOptionElement[]): HTMLOptionElement[] {
  const groups = new Map<Element, HTMLOptionElement[]>();
  for (const option of options) {
    const key = option.closest('optgroup') ?? option;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(option);
  }
  return [...groups.values()].flat();
}

/** The listbox of a combobox: a row for each option of the select that matches. */
export function optionList(): OptionList {
  const element = h('span', { id: uniqueId(), role: 'listbox' });
  let rows = new Map<HTMLOptionElement, HTMLElement>();
  let current: HTMLOptionElement | undefined;
  let matches: Match[] = [];
  let drawn: unknown[] = [];
  const enabled = (): HTMLOptionElement[] => [...rows.keys()].filter((option) => !isOff(option));

  function draw(options: HTMLOptionElement[]): void {
    const groups = new Map<Element, HTMLElement>();
    const content = document.createDocumentFragment();
    rows = new Map();
    for (const option of options) {
      const row = h('span', { id: `${element.id}-${rows.size}`, role: 'option' }, option.label);
      if (isOff(option)) row.setAttribute('aria-disabled', 'true');
      rows.set(option, row);
      const source = option.closest('optgroup');
      if (source && !groups.has(source)) {
        const heading = h('span', { 'aria-hidden': 'true' }, source.label);
        groups.set(
          source,
          content.appendChild(h('span', { role: 'group', 'aria-label': source.label }, heading)),
        );
      }
      (source ? groups.get(source)! : content).append(row);
    }
    element.textContent = '';
    element.append(content);
  }

  /** Whoever names a disabled option in full has not asked for one that is like it. */
  function best(): HTMLOptionElement | undefined {
    const whole = matches.filter(({ isWhole }) => isWhole);
    return (whole.length ? whole : matches).find(({ option }) => !isOff(option))?.option;
  }

  function activate(option?: HTMLOptionElement): void {
    rows.get(current!)?.removeAttribute('gx-active');
    current = option && rows.has(option) && !isOff(option) ? option : best();
    rows.get(current!)?.setAttribute('gx-active', '');
  }

  return {
    element,
    activate,
    fill(options, query) {
      matches = search(options, query);
      const shown = grouped(matches.map(({ option }) => option));
      // Rows that are made anew under the pointer would lose its click.
      const wanted = shown.flatMap((option) => [option, option.label, isOff(option)]);
      if (wanted.length !== drawn.length || wanted.some((item, at) => item !== drawn[at])) {
        draw(shown);
        activate(current);
      }
      drawn = wanted;
      rows.forEach((row, { selected }) => {
        if (row.getAttribute('aria-selected') !== `${selected}`)
          row.setAttribute('aria-selected', `${selected}`);
      });
      return matches.length;
    },
    active: () => current && { option: current, id: rows.get(current)!.id },
    named() {
      const whole = matches.flatMap(({ option, isWhole }) =>
        isWhole && !isOff(option) ? option : [],
      );
      return whole.find((option) => option === current) ?? whole[0];
    },
    move(step) {
      const options = enabled();
      const from = current ? options.indexOf(current) : step < 0 ? 0 : -1;
      const to = from + step;
      const last = options.length - 1;
      activate(
        options[
          Math.abs(step) === 1 ? (to + last + 1) % (last + 1) : Math.max(0, Math.min(to, last))
        ],
      );
    },
    optionAt: (target) => enabled().find((option) => rows.get(option) === target),
  };
}
