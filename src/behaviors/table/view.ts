import { unobserved } from '../../core/observer.ts';
import { textOf } from '../../patterns/table/cells.ts';
import type { TableModel } from '../../patterns/table/model.ts';
import { cellAt, type Structure } from '../../patterns/table/structure.ts';
import { fold } from '../../values/fold.ts';
import type { TableScope } from './options.ts';
import { filterRows } from './search.ts';
import { findColumn, type Choices } from './state.ts';

type Row = HTMLTableRowElement;

/** Our own, so that a row which the page hides with `hidden` stays the page's business. */
const HIDDEN = 'tx-hidden';

/** The outcome of searching, sorting and paging. Rows are indexes into the model's items. */
export interface View {
  /** The rows that pass the search, in the server's order. */
  matches: number[];
  /** The rows of the current page, or of the whole view, in order. */
  order: number[];
  /** How many rows match. Undefined when only the server knows and has not said. */
  count: number | undefined;
  page: number;
  pages: number;
  /** How many rows come before this page. */
  offset: number;
}

/** A total on a body, where it is swapped together with the rows. */
function totalSentWith({ tBodies }: HTMLTableElement): number | undefined {
  const sent = tBodies[0]?.getAttribute('tx-total') ?? '';
  return /^\d+$/.test(sent) ? +sent : undefined;
}

/** Returns what works out the view, remembering each row's text from one search to the next. */
export function viewer(scope: TableScope, model: TableModel): (choices: Choices) => View {
  let folded: string[] = [];
  let foldedFor: string;

  function search(filter: string): number[] {
    const { items, structure, version } = model;
    const { filterColumns } = scope.options;
    if (foldedFor !== (foldedFor = `${version} ${filterColumns}`)) folded = [];
    const names = /^\s*(all)?\s*$/i.test(filterColumns) ? [] : filterColumns.split(',');
    const columns = names
      .map((name) => findColumn(structure.headers, name))
      .filter((column) => column >= 0);
    if (columns.length < names.length && structure.width) {
      scope.report('filterColumns', `unknown column in "${filterColumns}"`);
    }
    const read = (rows: Row[]): string =>
      (columns.length
        ? columns.map((column) => cellAt(rows[0]!, column))
        : rows.flatMap((row) => [...row.cells])
      )
        .map((cell) => cell && textOf(cell))
        .join(' ');
    return filterRows(
      [...items.keys()].filter((index) => !items[index]!.isHidden),
      filter,
      (index) => (folded[index] ??= fold(read(items[index]!.rows))),
    );
  }

  return ({ sort, filter, page, perPage = scope.options.perPage }) => {
    const { paginate, server, total } = scope.options;
    const matches = search(server ? '' : filter);
    const count = server ? (totalSentWith(model.table) ?? total) : matches.length;
    // Without a total, a full page is the only sign that another may follow.
    const last = Math.ceil(count! / perPage);
    const pages = !paginate ? 1 : count === undefined ? page + +(matches.length >= perPage) : last;
    page = Math.min(page, pages) || 1;
    const offset = (page - 1) * perPage;
    const order = server
      ? matches
      : model.sorted(matches, sort, paginate ? offset + perPage : undefined).slice(offset);
    return { matches, order, count, page, pages: pages || 1, offset };
  };
}

/** The rows of one place in an order: a group's first row brings the group's headings along. */
export function rowsAt({ items }: TableModel, order: readonly number[], at: number): Row[] {
  const { rows, group } = items[order[at]!]!;
  return group === items[order[at - 1]!]?.group ? rows : [...group.headings, ...rows];
}

/** Returns what shows just the given rows, or all. It touches only those that change. */
export function rowShower(model: TableModel): (rows?: Row[]) => void {
  let shown: Row[] = [];
  let known: Structure | undefined;

  return (rows) =>
    unobserved(() => {
      const { structure, items, table } = model;
      const next = new Set(rows);
      if (!rows || known !== structure) {
        for (const row of table.querySelectorAll(`:scope>*>[${HIDDEN}]`)) {
          row.removeAttribute(HIDDEN);
        }
        const all = rows ? [...items.keys()] : [];
        shown = all.flatMap((at) => rowsAt(model, all, at));
      }
      shown.forEach((row) => next.has(row) || row.setAttribute(HIDDEN, ''));
      for (const row of next) row.removeAttribute(HIDDEN);
      shown = [...next];
      known = rows && structure;
    });
}
