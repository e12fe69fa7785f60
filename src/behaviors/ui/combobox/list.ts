import { h, uniqueId } from '../../../patterns/dom.ts';
import { fold } from '../../../values/fold.ts';
import { isOff } from './choice.ts';

export interface OptionList {
  element: HTMLElement;
  /** Shows the options that have every word of the query, and returns how many there are. */
  fill(options: HTMLOptionElement[], query: string): number;
  /** The option under the keyboard, and the id of its row. */
  active(): { option: HTMLOptionElement; id: string } | undefined;
  /** Makes an option the active one; without one that shows, the first. */
  activate(option?: HTMLOptionElement): void;
  /** Moves by a number of rows. A single step goes round at the ends. */
  move(step: number): void;
  optionAt(target: EventTarget | null): HTMLOptionElement | undefined;
}

/** The listbox of a combobox: a row for each option of the select that matches. */
export function optionList(): OptionList {
  const element = h('span', { id: uniqueId(), role: 'listbox' });
  let rows = new Map<HTMLOptionElement, HTMLElement>();
  let current: HTMLOptionElement | undefined;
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

  function activate(option?: HTMLOptionElement): void {
    rows.get(current!)?.removeAttribute('gx-active');
    current = option && rows.has(option) && !isOff(option) ? option : enabled()[0];
    rows.get(current!)?.setAttribute('gx-active', '');
  }

  return {
    element,
    activate,
    fill(options, query) {
      const words = fold(query).split(/\s+/);
      const matches = options.filter((option) => {
        const label = fold(option.label);
        return words.every((word) => label.includes(word));
      });
      // Rows that are made anew under the pointer would lose its click.
      const wanted = matches.flatMap((option) => [option, option.label, isOff(option)]);
      if (wanted.length !== drawn.length || wanted.some((item, at) => item !== drawn[at])) {
        draw(matches);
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
    move(step) {
      const options = enabled();
      const to = options.indexOf(current!) + step;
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
