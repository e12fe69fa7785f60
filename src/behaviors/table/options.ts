import { messages } from '../../core/messages.ts';
import type { Schema } from '../../core/options.ts';
import type { Scope } from '../../core/scope.ts';
import { PAGER_MESSAGES } from '../../patterns/pager.ts';
import { SORT_MESSAGES } from '../../patterns/table/sort-headers.ts';

const VIRTUAL_MODES = ['auto', 'true', 'false'] as const;

/** For options that are on when present, off when `false`, and may also carry a name. */
const nameOrSwitch = (value: unknown): string | false =>
  !/^false$/i.test(value as string) && `${value as string}`.replace(/^true$/i, '');

export const options = {
  /** Makes every column sortable. On a header, it switches that column on or off. */
  sortable: { type: 'boolean' },
  /** Shows the rows a page at a time. */
  paginate: { type: 'boolean' },
  /** Rows on a page. */
  perPage: { type: 'number', default: 10, min: 1, integer: true },
  /** Adds a search field. */
  filterable: { type: 'boolean' },
  /** The columns to search, by name, separated by commas. */
  filterColumns: { type: 'string', default: 'all' },
  /** Milliseconds between the last key and the search. */
  filterDebounce: { type: 'number', default: 300, min: 0 },
  /** Lays out only the rows in sight. `auto` does so above 1,000 rows. Paging comes first. */
  virtual: {
    type: VIRTUAL_MODES,
    default: 'auto',
    // Without a value it is on, like any boolean.
    parse: (value: unknown) =>
      VIRTUAL_MODES.find((mode) => mode === (String(value).trim().toLowerCase() || 'true')),
  },
  /** Rows kept ready above and below those in sight. */
  buffer: { type: 'number', default: 10, min: 0, integer: true },
  /** Sets the sort: column names separated by commas, with `-` before a descending one. */
  sort: { type: 'string' },
  /** Sets the search. */
  filter: { type: 'string' },
  /** Sets the page, counted from 1. */
  page: { type: 'number', min: 1, integer: true },
  /** Gives each row a checkbox, and the header one for all rows that match the search. */
  selectable: { type: 'boolean' },
  /** Adds a button that saves the view as CSV. A value names the file. */
  export: { type: 'string', parse: nameOrSwitch },
  /** Keeps the sort, search and page in the URL. A value goes before the parameters' names. */
  urlState: { type: 'string', parse: nameOrSwitch },
  /** Leaves the rows as they are and only reports the sort, search and page. */
  server: { type: 'boolean' },
  /** In server mode, how many rows match in all. `tx-total` on a `<tbody>` comes first. */
  total: { type: 'number', min: 0, integer: true },
  /** The language that text is sorted in, and that settles numbers and dates. */
  locale: { type: 'string' },
} as const satisfies Schema;

export type TableScope = Scope<typeof options>;

export const text = messages('tx', {
  ...PAGER_MESSAGES,
  ...SORT_MESSAGES,
  search: 'Search',
  range: '{from}–{to} of {total}',
  openRange: '{from}–{to}',
  empty: 'No rows',
  noMatches: 'No matching rows',
});
