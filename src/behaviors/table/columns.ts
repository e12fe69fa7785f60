import { report, ValidationError } from '../../core/errors.ts';
import { isOn } from '../../core/options.ts';
import { sortHeaders, WANTS_SORTING } from '../../patterns/table/sort-headers.ts';
import type { Header, Structure } from '../../patterns/table/structure.ts';
import type { Context } from './features.ts';

/** With fewer rows, reading a column when it is clicked takes no time to speak of. */
const READ_AHEAD_ROWS = 500;
/** Reading ahead waits for the rows to be painted. */
const FIRST_PAINT_MS = 30;

/** The sortable headers. Returns what draws them. */
export function sortableColumns(context: Context): () => void {
  const { scope, model } = context;
  const draw = sortHeaders(scope, (sort) => context.change({ sort }));
  let known: Structure;
  let cancelReading: (() => void) | undefined;

  const isSortable = ({ cell, name }: Header): unknown =>
    name &&
    isOn(
      cell.getAttribute('tx-sortable') ??
        window.genx.getConfig(cell)?.sortable ??
        cell.getAttribute(WANTS_SORTING) ??
        scope.options.sortable,
    );

  /** One column to a task, so that the first click finds its keys ready. */
  const readAhead = ([header, ...rest]: Header[], delay?: number): void => {
    cancelReading =
      header &&
      scope.timeout(() => {
        model.mark();
        model.keysOf(header.column);
        readAhead(rest);
      }, delay);
  };

  return () => {
    const { structure, items } = model;
    const { sort } = context.choices;
    const headers = structure.headers.filter(isSortable);
    draw(headers, sort);
    for (const { cell, column, type } of headers) {
      if (!type && cell.hasAttribute('tx-type')) {
        report(new ValidationError('not number, date or string'), {
          element: cell,
          attribute: 'tx-type',
          module: 'tx',
        });
      }
      const direction = sort.find((entry) => entry.column === column)?.direction;
      scope.token(cell, 'tx-sortable', true);
      scope.token(cell, 'tx-sort-active', !!direction);
      scope.token(cell, 'tx-sort-asc', direction === 'asc');
      scope.token(cell, 'tx-sort-desc', direction === 'desc');
    }
    if (known === structure) return;
    known = structure;
    cancelReading?.();
    if (items.length > READ_AHEAD_ROWS && !scope.options.server) readAhead(headers, FIRST_PAINT_MS);
  };
}
