import { behavior } from '../../core/behavior.ts';
import { ValidationError } from '../../core/errors.ts';
import { claim } from '../../core/instances.ts';
import { messages } from '../../core/messages.ts';
import { isOn } from '../../core/options.ts';
import { h } from '../../patterns/dom.ts';
import { runs } from '../../patterns/runs.ts';
import css from '../../patterns/table/sort-headers.css?inline';
import { SORT_MESSAGES } from '../../patterns/table/sort-headers.ts';
import { tableSorter } from '../../patterns/table/sorter.ts';
import { setText } from '../../patterns/text.ts';
import type { SortColumn } from '../../values/sort.ts';
import { fillLabel } from './naming.ts';
import { tableOptions } from './options.ts';

const sorter = behavior({
  name: 'a11y-table-sorter',
  prefix: 'ax',
  options: { sortable: tableOptions.sortable },
  styles: [css],
  connect(scope) {
    scope.render(
      tableSorter(scope, {
        prefix: 'ax',
        text: messages('ax', SORT_MESSAGES),
        isSortable: ({ cell }) => isOn(cell.getAttribute('ax-sortable') ?? scope.options.sortable),
        onSort: (sort) => void scope.emit('ax:sort', { sort }),
      }),
    );
  },
});

/** Runs the sorter, except on a table that the kit sorts already. */
const sorting = behavior({
  name: 'a11y-table-sort',
  prefix: 'ax',
  options: sorter.options,
  connect(scope) {
    const { element } = scope;
    /** Undefined while the sorter is off. */
    let sortsAll: boolean | undefined;
    scope.cleanup(() => claim(element, scope, []));
    scope.render(() => {
      // The attribute tells before the kit's sorter has loaded, and the sorter in any notation.
      const isTaken =
        isOn(element.closest('[ux-sortable]')?.getAttribute('ux-sortable')) ||
        runs(element, /^ui-table-sort$/);
      const sortable = isTaken ? undefined : scope.options.sortable;
      if (sortable !== sortsAll) claim(element, scope, isTaken ? [] : [sorter], { sortable });
      sortsAll = sortable;
    });
  },
});

/** Has the table around a header sort by its column, whether or not the table is enhanced. */
export const sortableHeader = behavior({
  name: 'a11y-sortable-header',
  prefix: 'ax',
  options: {},
  connect(scope) {
    const table = scope.element.closest('table');
    if (!table) return;
    claim(table, scope, [sorting]);
    // When headers are swapped, the new ones get to claim the table first, which keeps its order.
    scope.cleanup(() => queueMicrotask(() => claim(table, scope, [])));
  },
});

/**
 * Gives a table a caption, and tells its column headers from its row headers.
 * @fires ax:sort - The user sorted it. `detail.sort` lists each `column` and `direction`.
 */
export const table = behavior({
  name: 'a11y-table',
  prefix: 'ax',
  options: tableOptions,
  connect(scope) {
    const { element } = scope;
    if (!(element instanceof HTMLTableElement)) {
      throw new ValidationError('needs a <table>', { attribute: 'ax-enhance' });
    }
    let sortsAll = false;
    scope.cleanup(() => claim(element, scope, []));

    function markHeaders(row: HTMLTableRowElement, isHead: boolean): void {
      for (const cell of row.cells) {
        if (cell.localName === 'th') {
          const scopeName = isHead ? (cell.colSpan > 1 ? 'colgroup' : 'col') : 'row';
          scope.attr(cell, 'scope', scopeName, 'fill');
        } else if (isHead && cell.textContent.trim()) {
          scope.attr(cell, 'role', 'columnheader', 'fill');
        }
      }
    }

    scope.render(() => {
      const { caption, label, sortable } = scope.options;
      if (caption && !element.querySelector(':scope>caption:not([gx-part])')) {
        setText(
          scope.part('caption', () => h('caption'), 'afterbegin'),
          caption,
        );
      } else scope.removePart('caption');
      fillLabel(scope, element, label);

      const [top] = element.rows;
      const isHeadless = !element.tHead && !top?.querySelector('td:not(:empty)');
      for (const row of element.rows) {
        markHeaders(row, row.parentNode === element.tHead || (isHeadless && row === top));
      }
      if (sortable !== sortsAll) claim(element, scope, sortable ? [sorting] : [], { sortable });
      sortsAll = sortable;
    });
  },
});

declare global {
  interface GlobalEventHandlersEventMap {
    'ax:sort': CustomEvent<{ sort: readonly SortColumn[] }>;
  }
}
