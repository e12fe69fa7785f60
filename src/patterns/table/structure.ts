import { PART } from '../../core/scope.ts';
import { textOf } from './cells.ts';

type Row = HTMLTableRowElement;
type Cell = HTMLTableCellElement;

/** The header of one column. One that spans several stands for the first of them. */
export interface Header {
  cell: Cell;
  column: number;
  name: string;
  /** What `tx-type` says the column holds. */
  type: string | undefined;
}

/** A run of rows that is sorted by itself: a body, or what follows a heading row within one. */
export interface Group {
  index: number;
  headings: Row[];
}

/** A row of data, followed by the detail and rowspan rows that stay with it. */
export interface Item {
  rows: Row[];
  group: Group;
  /** The page hides it, so it does not count. */
  isHidden: boolean;
}

export interface Structure {
  headerRows: Row[];
  /** By column. A column that has no header of its own is a hole. */
  headers: Header[];
  width: number;
  groups: Group[];
  items: Item[];
  /** Every item has a body to itself, so it is the bodies that are sorted. */
  hasBodyPerItem: boolean;
}

/** Without the cells that a behavior added. */
export const cellsOf = (row: Row): Cell[] =>
  [...row.cells].filter((cell) => !cell.hasAttribute(PART));

/** The cell that covers each column of each row. */
export function gridOf(rows: readonly Row[]): Cell[][] {
  const grid = rows.map((): Cell[] => []);
  rows.forEach((row, top) => {
    let column = 0;
    for (const cell of cellsOf(row)) {
      while (grid[top]![column]) column++;
      for (const line of grid.slice(top, top + (cell.rowSpan || Infinity))) {
        for (let span = 0; span < cell.colSpan; span++) line[column + span] = cell;
      }
    }
  });
  return grid;
}

/** Walks siblings, since `row.cells` would make a collection for each of thousands of rows. */
export function cellAt(row: Row, column: number): Cell | undefined {
  let cell = row.firstElementChild as Cell | null;
  for (; cell; cell = cell.nextElementSibling as Cell | null) {
    if (cell.colSpan && !cell.hasAttribute(PART) && (column -= cell.colSpan) < 0) return cell;
  }
  return undefined;
}

/** Without a `<thead>`, they are the first rows in which only `<th>` cells say anything. */
function headerRowsOf(table: HTMLTableElement): Row[] {
  if (table.tHead) return [...table.tHead.rows];
  const rows: Row[] = [];
  for (const row of table.tBodies[0]?.rows ?? []) {
    if (row.hasAttribute(PART)) continue;
    const cells = cellsOf(row);
    const isHeading = rows.length && cells.length === 1 && cells[0]!.colSpan > 1;
    const isData = (cell: Cell): unknown =>
      cell.localName === 'td' ? textOf(cell) : /^row/.test(cell.scope);
    if (isHeading || cells.some(isData) || !row.querySelector('th')) break;
    rows.push(row);
  }
  return rows;
}

/** The lowest cell that has a name heads a column; a row of filter fields does not. */
function headersOf(grid: Cell[][]): Header[] {
  const headers: Header[] = [];
  for (const line of grid) {
    line.forEach((cell, column) => {
      const above = headers[column];
      const name = textOf(cell) || (cell.getAttribute('aria-label') ?? '');
      const isWeaker =
        !name ||
        cell.querySelector('input:not([type=checkbox]),select') ||
        (cell.localName === 'td' && above?.cell.localName === 'th');
      if (!(above?.name && isWeaker) && cell !== line[column - 1]) {
        const [type] =
          /^(number|date|string|text)$/.exec(cell.getAttribute('tx-type')?.toLowerCase() ?? '') ??
          [];
        headers[column] = { cell, column, name, type };
      }
    });
  }
  return headers;
}

/** The one cell with content, in a row that is a note across the table and not a row of data. */
function bannerOf(row: Row, width: number): Cell | undefined {
  const cells = cellsOf(row);
  const banner = cells.find((cell) => cell.colSpan > 1 && cell.colSpan * 2 > width);
  return cells.every((cell) => cell === banner || !textOf(cell)) ? banner : undefined;
}

/** Reads a table as it stands. Nested tables and the footer are none of its business. */
export function readStructure(table: HTMLTableElement): Structure {
  const headerRows = headerRowsOf(table);
  const grid = gridOf(headerRows);
  const width = Math.max(0, ...grid.map((line) => line.length));
  const groups: Group[] = [];
  const items: Item[] = [];

  for (const body of table.tBodies) {
    // One query spares the plain rows, which are nearly all, from being looked into.
    const spanning = new Set<Node | null>();
    for (const cell of body.querySelectorAll('[colspan],[rowspan]')) spanning.add(cell.parentNode);
    let group: Group | undefined;
    let item: Item | undefined;
    let covered = 0;

    for (let row = body.firstElementChild as Row; row; row = row.nextElementSibling as Row) {
      // Of the rows that behaviors add, only those of a bound list are data.
      const isData = row.localName === 'tr' && (row.getAttribute(PART) ?? 'row') === 'row';
      if (!isData || headerRows.includes(row)) continue;
      const spans = spanning.has(row);
      const detail = row.getAttribute('tx-detail');
      const banner = spans && detail === null && !covered && bannerOf(row, width);
      const isHeading = banner && (!item || banner.localName === 'th');
      if (!group || (isHeading && item)) {
        groups.push((group = { index: groups.length, headings: [] }));
        item = undefined;
      }
      if (isHeading) group.headings.push(row);
      else if (item && (covered || banner || (detail ?? 'false') !== 'false')) item.rows.push(row);
      else items.push((item = { rows: [row], group, isHidden: !!row.hidden }));

      if (spans) covered = Math.max(covered, ...cellsOf(row).map((c) => c.rowSpan || Infinity));
      if (covered) covered--;
    }
  }

  const hasBodyPerItem =
    items.length > 1 &&
    items.length === table.tBodies.length &&
    groups.every(({ headings, index }) => !headings.length && items[index]?.group.index === index);
  if (hasBodyPerItem) for (const item of items) item.group = groups[0]!;
  const headers = headersOf(grid);
  return { headerRows, headers, width, groups, items, hasBodyPerItem };
}
