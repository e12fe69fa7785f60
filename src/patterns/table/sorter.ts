import { rowOrders, type RowOrder } from '../../core/contracts/row-order.ts';
import { localeOf } from '../../core/locale.ts';
import { parseJson } from '../../core/options.ts';
import type { Scope } from '../../core/scope.ts';
import type { SortColumn } from '../../values/sort.ts';
import { announce } from '../announcer.ts';
import { TableModel } from './model.ts';
import {
  describeSort,
  sortHeaders,
  statedSort,
  WANTS_SORTING,
  type SortText,
} from './sort-headers.ts';
import type { Header } from './structure.ts';

const SAVED = 'gx-sorted';

export interface SorterSettings {
  /** The module's prefix, for its locale. */
  prefix: string;
  text: SortText;
  isSortable(header: Header): boolean;
  onSort?(sort: readonly SortColumn[]): void;
}

/**
 * Column sorting for a plain table, the scope's element. Call the result from `render`, with the
 * records that it is given. Needs sort-headers.css in `styles`.
 *
 * It stands back on a table that the table module runs, which then sorts these columns too.
 */
export function tableSorter(
  scope: Scope,
  settings: SorterSettings,
): (records: readonly MutationRecord[]) => void {
  const table = scope.element as HTMLTableElement;
  const saved = parseJson(table.getAttribute(SAVED) ?? '');
  let sort = Array.isArray(saved) ? (saved as SortColumn[]) : [];
  const model = new TableModel(table, sort.length > 0);
  let isFirst = !sort.length;
  const isTaken = (): boolean => table.hasAttribute('gx-table');

  function setSort(next: SortColumn[]): void {
    sort = next;
    model.forgetValues();
    scope.update();
    announce(describeSort(sort, model.structure.headers, settings.text));
    settings.onSort?.(sort);
  }

  const drawHeaders = sortHeaders(scope, setSort);
  const order: RowOrder = {
    isImposed: () => model.isRearranged,
    release() {
      if (sort.length) setSort([]);
    },
  };
  scope.cleanup(() => rowOrders.get(table) === order && rowOrders.delete(table));
  scope.cleanup(() => table.isConnected && !isTaken() && model.restore());

  return (records) => {
    model.refresh(records, localeOf(table, settings.prefix));
    const { headers } = model.structure;
    if (isFirst && !isTaken()) sort = statedSort(headers);
    isFirst &&= !headers.length;
    const sortable = headers.filter((header) => header.name && settings.isSortable(header));
    drawHeaders(isTaken() ? [] : sortable, sort);
    if (isTaken()) {
      return headers.forEach((header) =>
        scope.attr(header.cell, WANTS_SORTING, sortable.includes(header) ? '' : undefined),
      );
    }
    rowOrders.set(table, order);
    model.arrange(sort.length ? model.sorted([...model.items.keys()], sort) : undefined);
    scope.attr(table, SAVED, sort.length ? JSON.stringify(sort) : null, 'persist');
  };
}
