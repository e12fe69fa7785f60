import { behavior } from '../../core/behavior.ts';
import { messages } from '../../core/messages.ts';
import css from '../../patterns/table/sort-headers.css?inline';
import { SORT_MESSAGES } from '../../patterns/table/sort-headers.ts';
import { tableSorter } from '../../patterns/table/sorter.ts';
import type { SortColumn } from '../../values/sort.ts';

/** Sorts the columns of a kit table, except those whose header has `ux-sortable="false"`. */
export const tableSort = behavior({
  name: 'ui-table-sort',
  prefix: 'ux',
  options: {},
  styles: [css],
  connect(scope) {
    scope.render(
      tableSorter(scope, {
        prefix: 'ux',
        text: messages('ux', SORT_MESSAGES),
        isSortable: ({ cell }) => cell.getAttribute('ux-sortable') !== 'false',
        onSort: (sort) => void scope.emit('ux:sort', { sort }),
      }),
    );
  },
});

declare global {
  interface GlobalEventHandlersEventMap {
    'ux:sort': CustomEvent<{ sort: readonly SortColumn[] }>;
  }
}
