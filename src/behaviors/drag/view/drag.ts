import { processChanges } from '../../../core/changes.ts';
import type { Scope } from '../../../core/scope.ts';
import { zoneOf, type Item, type Zone, type Point } from '../board.ts';
import type { DropDetail } from '../events.ts';
import { updateFields, type Lift } from '../lift.ts';
import { scaleOf } from './geometry.ts';
import { Home } from './home.ts';
import { offsetOf, setOffset } from './offset.ts';
import { hasPlaces, rowOrderOf } from './places.ts';
import { rowOf, rowsOf } from '../rows.ts';
import { insertAt } from './move.ts';

/** Where a lifted item would land, and its drop. */
export class Drag {
  readonly lift: Lift;
  readonly item: Item;
  readonly row: HTMLElement;
  readonly source: Zone | undefined;
  readonly home: Home;
  readonly startOffset: Point;
  /** Not in a sortable zone, and so free to lie anywhere. */
  readonly isLoose: boolean;
  /** Pixels of the viewport for each pixel of the offset. */
  readonly scale: number;
  private readonly scope: Scope;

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
    const source = (this.source = zoneOf(item.element));
    const { parent, index } = (this.home = new Home(this.row, source));
    this.scale = scaleOf(parent);
    this.isLoose = !source?.options.sort || index < 0;
    if (!this.isLoose && this.fits(source!)) [this.zone, this.index] = [source, index];
    this.markZone(true);
    if (source && this.isPinned()) scope.attr(source.element, 'data-dx-pinned', '');
    scope.cleanup(() => this.isLoose && setOffset(item, this.startOffset));
  }

  /** Whether the item would land where it was picked up. */
  isAtHome(): boolean {
    return !this.isLoose && this.zone === this.source && this.index === this.home.index;
  }

  /** Whether a sort holds the item in its place. It can still leave for another zone. */
  isPinned(): boolean {
    return !this.isLoose && !!this.source && !hasPlaces(this.source);
  }

  recount(): void {
    const stays = this.isAtHome();
    this.home.recount();
    if (stays) this.index = this.home.index;
  }

  fits(zone: Zone): boolean {
    const { element, options, connected } = zone;
    const types = options.accepts.split(',').map((type) => type.trim());
    const group = this.item.options.group ?? this.source?.options.group;
    return (
      connected &&
      types.some((type) => type === '*' || type === this.lift.payload(this.point).type) &&
      (!options.group || options.group === group) &&
      !this.row.contains(element) &&
      !(zone === this.source && this.isPinned())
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
    const { item, zone, source } = this;
    if (!this.lift.stop()) return false;
    const { revert } = item.options;
    const target = zone && this.fits(zone) ? zone : undefined;
    const sorts = target?.options.sort;
    const isControlled = target?.options.controlled || source?.options.controlled;

    if (sorts && !this.isAtHome() && this.index >= 0) rowOrderOf(target)?.release();
    if (sorts && !isControlled) {
      if (!this.isAtHome()) this.putIn(target);
      setOffset(item);
    } else if (this.isLoose && !sorts && (revert === 'never' || (revert === 'invalid' && target))) {
      setOffset(item, this.offset);
    }
    // Form values must be right by the time that a listener sends them.
    updateFields();

    const success = !!target && this.ask('dx:drop', target, this.index);
    if (target && !success) this.restore();
    this.lift.finish({ dropZone: success ? target.element : null, success, cancelled: false });
    return success;
  }

  private putIn(zone: Zone): void {
    const { row, index, home } = this;
    insertAt(row, zone, index < 0 ? Infinity : index, home);
    if (index >= 0) return;
    // The table's sort gives the row its place.
    processChanges();
    this.index = rowsOf(zone).indexOf(row);
  }

  private restore(): void {
    this.home.putBack();
    if (this.isLoose) setOffset(this.item, this.startOffset);
  }

  private markZone(on: true | undefined): void {
    if (!this.zone) return;
    this.scope.token(this.zone.element, 'dx-drag-over', on);
    this.scope.attr(this.zone.element, 'data-dx-over', on);
  }

  private ask(type: 'dx:move' | 'dx:drop', zone: Zone, newIndex: number): boolean {
    const { lift, point, source } = this;
    const oldIndex = this.home.index;
    const zones = { dropZone: zone.element, sourceZone: source?.element ?? null };
    const detail: DropDetail = { ...lift.payload(point), ...zones, oldIndex, newIndex };
    return zone.emit(type, detail, { cancelable: true });
  }
}
