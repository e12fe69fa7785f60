import type { Scope } from '../../core/scope.ts';
import { cycleSort, type SortColumn } from '../../values/sort.ts';
import { h, isComposing } from '../dom.ts';
import { textOf } from './cells.ts';
import type { Header } from './structure.ts';

/** On a header that another module would sort, were the table not the table module's. */
export const WANTS_SORTING = 'gx-sortable';

/** The strings that say how a table is sorted, to be spread into a module's `messages()`. */
export const SORT_MESSAGES = {
  asc: 'Sorted by {column}, ascending',
  desc: 'Sorted by {column}, descending',
  unsorted: 'Not sorted',
};

export type SortText = (key: keyof typeof SORT_MESSAGES, values?: { column: string }) => string;

export const describeSort = (
  sort: readonly SortColumn[],
  headers: readonly Header[],
  text: SortText,
): string =>
  sort
    .map(({ column, direction }) => text(direction, { column: headers[column]?.name ?? '' }))
    .join('. ') || text('unsorted');

/**
 * Gives headers a sort button, and calls `onSort` with the order that a press asks for. Returns
 * what draws them, to be called on every render. Needs sort-headers.css in `styles`.
 */
export function sortHeaders(
  scope: Scope,
  onSort: (sort: SortColumn[]) => void,
): (headers: readonly Header[], sort: readonly SortColumn[]) => void {
  let drawn: readonly Header[] = [];
  let current: readonly SortColumn[] = [];
  /** Firefox leaves the Shift key out of the click that a key makes. */
  let isShifted = false;

  /** The header that an event is meant for. Links and fields within one keep their own clicks. */
  const headerOf = (event: Event): Header | undefined => {
    const hit = (event.target as Element).closest('a[href],button,input,select,label,th,td');
    return drawn.find(
      ({ cell }) => hit === cell || (hit?.hasAttribute('gx-sort-button') && cell.contains(hit)),
    );
  };
  const onPress = (event: MouseEvent | KeyboardEvent): void => {
    const header = headerOf(event);
    if (!header) return;
    // The page's own button may be one that submits.
    event.preventDefault();
    onSort(cycleSort(current, header.column, event.shiftKey || (isShifted && !event.detail)));
    isShifted = false;
  };
  scope.on(scope.element, 'click', onPress);
  scope.on(scope.element, 'keydown', (event) => {
    if (!/^(Enter| )$/.test(event.key) || isComposing(event) || !headerOf(event)) return;
    isShifted = event.shiftKey;
    // A click beside the button leaves the focus on the cell.
    if ((event.target as Element).hasAttribute('gx-sort')) onPress(event);
  });

  return (headers, sort) => {
    for (const { cell, column } of drawn) {
      if (headers.some((header) => header.cell === cell)) continue;
      scope.removePart(`sort-${column}`);
      scope.release(cell);
    }
    drawn = headers;
    current = sort;
    for (const { cell, column, name } of headers) {
      const at = sort.findIndex((entry) => entry.column === column);
      const direction = sort[at]?.direction;
      scope.attr(cell, 'aria-sort', direction ? `${direction}ending` : null);
      scope.attr(cell, 'gx-sort', sort.length > 1 && direction ? at + 1 : '');
      scope.attr(cell, 'tabindex', -1, 'fill');
      if (cell.localName === 'td') scope.attr(cell, 'role', 'columnheader', 'fill');

      const own = cell.querySelector('button');
      if (own && textOf(own) === name) {
        scope.removePart(`sort-${column}`);
        scope.attr(own, 'gx-sort-button', '');
        continue;
      }
      // Beside the header's content and not around it, since frameworks hold on to those nodes.
      const create = (): Element => h('span', {}, h('button', { 'gx-sort-button': '' }));
      scope.attr(cell, 'aria-label', name, 'fill');
      scope
        .part(`sort-${column}`, create, 'beforeend', cell)
        .firstElementChild?.setAttribute('aria-label', name);
    }
  };
}

/** The sort that the server's `aria-sort` attributes state. */
export const statedSort = (
  headers: readonly Header[],
  read = (cell: Element, name: string) => cell.getAttribute(name),
): SortColumn[] =>
  headers.flatMap(({ cell, column }) => {
    const direction = /^(a|de)sc/.exec(read(cell, 'aria-sort')!)?.[0];
    return direction ? { column, direction: direction as 'asc' } : [];
  });
