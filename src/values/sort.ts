import { cached } from './intl.ts';
import type { ColumnKeys, SortKey } from './sort-keys.ts';

export interface SortColumn {
  /** Counted from 0, in the table's grid. */
  column: number;
  direction: 'asc' | 'desc';
}

/** Orders two rows, given by their place in the order that the server sent. */
export type Compare = (a: number, b: number) => number;

const collator = cached((locale: string) => new Intl.Collator(locale, { numeric: true }));

/** Takes a column from ascending to descending to unsorted. `keepOthers` leaves the rest sorted. */
export function cycleSort(
  sort: readonly SortColumn[],
  column: number,
  keepOthers: boolean,
): SortColumn[] {
  const at = sort.findIndex((entry) => entry.column === column);
  const before = sort[at]?.direction;
  const next: SortColumn[] =
    before === 'desc' ? [] : [{ column, direction: before ? 'desc' : 'asc' }];
  if (!keepOthers) return next;
  return before
    ? sort.flatMap((entry, index) => (index === at ? next : entry))
    : [...sort, ...next];
}

const tierOf = (key: SortKey): number => (typeof key === 'number' ? 0 : key ? 1 : 2);

/** Blanks go last whatever the direction. */
export function compareBy({ keys }: ColumnKeys, direction: string, locale: string): Compare {
  const sign = direction === 'desc' ? -1 : 1;
  const texts = collator(locale);
  return (a, b) => {
    const left = keys[a];
    const right = keys[b];
    if (left === right) return 0;
    if (typeof left !== typeof right) return tierOf(left) - tierOf(right);
    return (
      sign *
      (typeof left === 'number' ? left - (right as number) : texts.compare(left!, right as string))
    );
  };
}

/**
 * The first `limit` rows in order; rows that tie keep the server's order. A row that cannot be
 * among them costs one comparison, so one page of a long table takes linear time.
 */
export function sortRows(
  rows: readonly number[],
  compares: readonly Compare[],
  limit = Infinity,
): number[] {
  const compare: Compare = (a, b) => {
    let order = 0;
    for (let at = 0; !order && at < compares.length; at++) order = compares[at]!(a, b);
    return order || a - b;
  };
  let best: number[] = [];
  let cutoff: number | undefined;
  for (const row of rows) {
    if (cutoff !== undefined && compare(row, cutoff) > 0) continue;
    if (best.push(row) < 8 * limit) continue;
    best = best.sort(compare).slice(0, limit);
    cutoff = best[limit - 1];
  }
  return best.sort(compare).slice(0, limit);
}
