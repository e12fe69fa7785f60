// Where an item can go in a list. An index counts all its rows, and a slot only those in sight.
import { rowOrders, type RowOrder } from '../../../core/contracts/row-order.ts';
import type { Zone } from '../board.ts';
import { listOf, rowsOf } from '../rows.ts';
import type { Drag } from './drag.ts';
import { isShown } from './targets.ts';

/** That of the table whose rows, or bodies, are the zone's items. */
export function rowOrderOf(zone: Zone | undefined): RowOrder | undefined {
  const list = zone && listOf(zone);
  const table = list?.localName === 'tbody' ? list.parentElement : list;
  return table ? rowOrders.get(table) : undefined;
}

/** Whether it is for the user to say where in the zone an item goes. */
export const hasPlaces = (zone: Zone): boolean =>
  zone.options.sort && !rowOrderOf(zone)?.isImposed();

/** The places in a zone, among its rows other than the dragged one. */
export class Places {
  readonly shown: HTMLElement[] = [];
  readonly count: number;
  /** Of the rows in sight. */
  private readonly indexes: number[] = [];
  private readonly home: number | undefined;

  constructor(drag: Drag, zone: Zone) {
    const rows = rowsOf(zone, drag.row);
    rows.forEach((row, index) => {
      if (!isShown(row)) return;
      this.shown.push(row);
      this.indexes.push(index);
    });
    this.count = rows.length;
    this.home = zone === drag.source && !drag.isLoose ? drag.home.index : undefined;
  }

  slotAt(index: number): number {
    return this.indexes.filter((other) => other < index).length;
  }

  /** An item passes no more hidden rows than it must, so it stays on its page. */
  indexAt(wanted: number): number {
    const { indexes, home } = this;
    const slot = Math.max(0, Math.min(wanted, indexes.length));
    const [before, after] = [indexes[slot - 1], indexes[slot]];
    const first = before === undefined ? undefined : before + 1;
    if (home === undefined) return after ?? first ?? this.count;
    return Math.max(first ?? 0, Math.min(home, after ?? home));
  }
}
