import { moveNode } from '../../../patterns/move.ts';
import { childrenOf } from '../../../core/built-in.ts';
import type { Zone } from '../board.ts';
import { rowsOf } from '../rows.ts';
import { insertAt } from './move.ts';
import { slotOf } from './slot.ts';

const keyOf = (row: Element): string =>
  row.getAttribute('id') ?? (row.textContent.trim() || row.innerHTML);

/** The place that a dragged row came from, on a page that may change while the row is away. */
export class Home {
  readonly row: HTMLElement;
  readonly parent: HTMLElement;
  readonly lead: Element | null | undefined;
  /** Among the rows of its zone, or -1. */
  index: number;
  private readonly zone: Zone | undefined;
  private readonly twins: number;
  private next: Node | null;
  /** The list that the row is on show in, and a node that is beside it there. */
  private visit?: [list: Node, neighbour: Node | null];

  constructor(row: HTMLElement, zone: Zone | undefined) {
    const rows = zone ? rowsOf(zone) : [];
    this.row = row;
    this.zone = zone;
    this.parent = row.parentElement!;
    this.next = row.nextSibling;
    this.index = rows.indexOf(row);
    this.lead = rows[0]?.previousElementSibling;
    this.twins = this.countTwins();
  }

  /** Whether its list is gone, or was rendered anew with a copy of the row. */
  isReplaced(): boolean {
    const { row, parent } = this;
    return !parent.isConnected || (row.parentNode !== parent && this.countTwins() > this.twins);
  }

  /** Shows the row in another place. */
  leaveFor(zone: Zone, index: number): void {
    const { row } = this;
    insertAt(row, zone, index, this);
    this.visit = [row.parentNode!, row.previousSibling ?? row.nextSibling];
  }

  /** Puts the row back, unless the page has removed it. */
  putBack(): void {
    const { row, parent, next, zone } = this;
    const isWanted = row.isConnected ? parent.isConnected : this.isSweptAway();
    this.visit = undefined;
    if (!isWanted) return;
    if (!next || next.parentNode === parent) moveNode(row, parent, next);
    else if (zone) insertAt(row, zone, this.index, this);
  }

  /** Finds the place again after rows came or went. */
  recount(): void {
    const { row, parent, zone, visit } = this;
    if (this.index < 0) return;
    if (!visit && row.parentNode === parent) this.next = row.nextSibling;
    const { next } = this;
    const rows = rowsOf(zone!, row);
    if (!next) this.index = rows.length;
    else if (next.parentNode === parent) this.index = slotOf(rows, next);
  }

  /** Whether the row left the page only because another list did, or all that was in it. */
  private isSweptAway(): boolean {
    if (!this.visit || this.visit[0] === this.parent || this.isReplaced()) return false;
    const [list, neighbour] = this.visit;
    return !list.isConnected || (neighbour ? !neighbour.isConnected : list.hasChildNodes());
  }

  private countTwins(): number {
    const { row, parent } = this;
    const key = keyOf(row);
    return childrenOf(parent).filter((other) => other !== row && keyOf(other) === key).length;
  }
}
