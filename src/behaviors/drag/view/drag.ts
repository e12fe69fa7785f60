import type { Scope } from '../../../core/scope.ts';
import { zoneOf, type Item, type Zone, type Point } from '../board.ts';
import type { DropDetail } from '../events.ts';
import { updateFields, type Lift } from '../lift.ts';
import { scaleOf } from './geometry.ts';
import { offsetOf, setOffset } from './offset.ts';
import { rowOf, rowsOf } from '../rows.ts';
import { insertAt, moveNode } from './move.ts';

/** Where a lifted item came from, where it would land, and its drop. */
export class Drag {
  readonly lift: Lift;
  readonly item: Item;
  readonly row: HTMLElement;
  readonly source: Zone | undefined;
  readonly oldIndex: number;
  readonly startOffset: Point;
  /** Not in a sortable zone, and so free to lie anywhere. */
  readonly isLoose: boolean;
  readonly parent: HTMLElement;
  readonly lead: Element | null | undefined;
  /** Pixels of the viewport for each pixel of the offset. */
  readonly scale: number;
  private readonly scope: Scope;
  private readonly next: Node | null;

  point: Point;
  /** Where a loose item would be left. */
  offset: Point;
  zone: Zone | undefined;
  index = -1;

  constructor(scope: Scope, lift: Lift) {
    const { item } = lift;
    this.scope = scope;
    this.lift = lift;
    this.item = item;
    this.point = lift.startPoint;
    this.offset = this.startOffset = offsetOf(item);
    this.row = rowOf(item.element);
    this.parent = this.row.parentElement!;
    this.scale = scaleOf(this.parent);
    this.next = this.row.nextSibling;
    const source = (this.source = zoneOf(item.element));
    const rows = source ? rowsOf(source) : [];
    this.oldIndex = rows.indexOf(this.row);
    this.lead = rows[0]?.previousElementSibling;
    this.isLoose = !source?.options.sort || this.oldIndex < 0;
    if (!this.isLoose && this.fits(source!)) [this.zone, this.index] = [source, this.oldIndex];
    this.markZone(true);
    scope.cleanup(() => this.isLoose && setOffset(item, this.startOffset));
  }

  fits({ element, options, connected }: Zone): boolean {
    const types = options.accepts.split(',').map((type) => type.trim());
    const group = this.item.options.group ?? this.source?.options.group;
    return (
      connected &&
      types.some((type) => type === '*' || type === this.lift.payload(this.point).type) &&
      (!options.group || options.group === group) &&
      !this.row.contains(element)
    );
  }

  /** Chooses where the item would land. False when the page refused. */
  aim(zone?: Zone, index = -1): boolean {
    if (zone === this.zone && index === this.index) return true;
    if (zone && !this.ask('dx:move', zone, index)) return false;
    if (!this.lift.isActive) return false;
    this.markZone(undefined);
    this.zone = zone;
    this.index = index;
    this.markZone(true);
    return true;
  }

  drop(): boolean {
    const { item, row, zone, index, source } = this;
    if (!this.lift.stop()) return false;
    const { revert } = item.options;
    const target = zone && this.fits(zone) ? zone : undefined;
    const sorts = target?.options.sort;
    const isControlled = target?.options.controlled || source?.options.controlled;

    if (sorts && !isControlled) {
      if (target !== source || index !== this.oldIndex) insertAt(row, target, index, this);
      setOffset(item);
    } else if (this.isLoose && !sorts && (revert === 'never' || (revert === 'invalid' && target))) {
      setOffset(item, this.offset);
    }
    // Form values must be right by the time that a listener sends them.
    updateFields();

    const success = !!target && this.ask('dx:drop', target, index);
    if (target && !success) this.restore();
    this.lift.finish({ dropZone: success ? target.element : null, success, cancelled: false });
    return success;
  }

  /** Puts the row back, unless the page has removed it. */
  returnRow(): void {
    const { row, parent, next, source } = this;
    if (!row.isConnected || !parent.isConnected) return;
    if (!next || next.parentNode === parent) moveNode(row, parent, next);
    else if (source) insertAt(row, source, this.oldIndex, this);
  }

  private restore(): void {
    this.returnRow();
    if (this.isLoose) setOffset(this.item, this.startOffset);
  }

  private markZone(on: true | undefined): void {
    if (!this.zone) return;
    this.scope.token(this.zone.element, 'dx-drag-over', on);
    this.scope.attr(this.zone.element, 'data-dx-over', on);
  }

  private ask(type: 'dx:move' | 'dx:drop', zone: Zone, newIndex: number): boolean {
    const { lift, point, source, oldIndex } = this;
    const zones = { dropZone: zone.element, sourceZone: source?.element ?? null };
    const detail: DropDetail = { ...lift.payload(point), ...zones, oldIndex, newIndex };
    return zone.emit(type, detail, { cancelable: true });
  }
}
