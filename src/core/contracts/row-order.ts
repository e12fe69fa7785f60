import { shared } from '../shared.ts';

/** What a table that sorts or hides its rows tells whoever wants to move one. */
export interface RowOrder {
  /** A sort has moved the rows, and would move one back that was put elsewhere. */
  isImposed(): boolean;
  /** Ends a sort that left the rows in their own order, since one of them is about to move. */
  release(): void;
  /** Rows are hidden only for being out of sight, and the table must hear of every move. */
  isVirtual?(): boolean;
}

/** By table. */
export const rowOrders = shared('rowOrders', () => new WeakMap<Element, RowOrder>());
