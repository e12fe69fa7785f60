import type { Header } from '../../patterns/table/structure.ts';
import type { SortColumn } from '../../values/sort.ts';

/** What the user has chosen. */
export interface Choices {
  sort: SortColumn[];
  filter: string;
  page: number;
  /** What a request for a server's rows has named, in place of the option. */
  perPage?: number | undefined;
}

export interface TableState extends Choices {
  sort: (SortColumn & { name: string })[];
  pages: number;
  /** Undefined unless the table is paged. */
  perPage: number | undefined;
  /** Rows in all, and those that match the search. */
  total: number;
  matches: number;
  virtual: boolean;
}

/** `'Price'`, `'-Price,Name'`, or a list of columns by name or index. */
export type SortRequest =
  string | readonly { column: string | number; direction?: SortColumn['direction'] }[];

export const nameOf = (header: Header): string =>
  header.cell.getAttribute('tx-name') ?? header.name;

/** The index of a column, by `tx-name`, header text or index. Negative when there is none. */
export function findColumn(headers: readonly Header[], wanted: string | number): number {
  const name = `${wanted}`.trim().toLowerCase();
  const isNamed = (header?: Header): boolean =>
    !!header && [nameOf(header), header.name].some((own) => own.toLowerCase() === name);
  const named = typeof wanted === 'string' ? headers.findIndex(isNamed) : -1;
  return named < 0 && /^\d+$/.test(name) ? (headers[+name]?.column ?? -1) : named;
}

export function resolveSort(headers: readonly Header[], request: SortRequest): SortColumn[] {
  const entries =
    typeof request === 'string'
      ? (request.match(/[^\s,][^,]*/g) ?? []).map((name) => ({
          column: name.replace(/^-/, ''),
          direction: name.startsWith('-') ? 'desc' : 'asc',
        }))
      : request;
  return entries.map(({ column, direction }) => ({
    column: findColumn(headers, column),
    direction: direction === 'desc' ? direction : 'asc',
  }));
}
