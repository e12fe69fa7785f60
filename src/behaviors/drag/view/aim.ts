import type { Scope } from '../../../core/scope.ts';
import { zones, type Zone, type Point } from '../board.ts';
import { rowsOf } from '../rows.ts';
import type { Drag } from './drag.ts';
import { contains, type Box } from './geometry.ts';
import type { Marker } from './marker.ts';
import { flowOf, slotAt, slotOf, type Flow } from './slot.ts';
import { isShown, targetsOf, topZone } from './targets.ts';
import { areaOf, ZoneIndex } from './zone-index.ts';

interface Rows {
  all: HTMLElement[];
  shown: HTMLElement[];
}

/** Turns points into places. It measures once, and again only after `invalidate`. */
export class Aim {
  private readonly drag: Drag;
  private readonly marker: Marker;
  private readonly rows = new Map<Zone, Rows>();
  private readonly flows = new Map<Zone, Flow>();
  private index?: ZoneIndex;
  /** The zone's box when the item entered, which may have moved it from under the pointer. */
  private entered?: Box;
  private refused?: [Zone, number];

  constructor(scope: Scope, drag: Drag, marker: Marker, onShift: () => void) {
    this.drag = drag;
    this.marker = marker;
    const shifted = (): void => {
      this.forgetLayout();
      onShift();
    };
    const scrolled = (): void => {
      this.entered = undefined;
      shifted();
    };
    scope.on(window, 'scroll', scrolled, { capture: true });
    scope.on(window, 'resize', scrolled);
    for (const type of ['transitionend', 'animationend', 'load']) {
      scope.on(document, type, shifted, { capture: true });
    }
    const resizes = new ResizeObserver(shifted);
    for (const element of [document.body, ...zones.keys()]) resizes.observe(element as Element);
    scope.cleanup(() => resizes.disconnect());
  }

  invalidate(): void {
    this.forgetLayout();
    this.rows.clear();
  }

  at(point: Point): void {
    const { drag } = this;
    const previous = drag.zone;
    const zone = this.zoneAt(point);
    const index = zone?.options.sort ? this.indexIn(zone, point) : -1;
    if (zone === previous && index === drag.index) return;
    if (zone && zone === this.refused?.[0] && index === this.refused[1]) return;

    if (zone !== previous) this.entered = zone?.options.sort ? areaOf(zone.element) : undefined;
    this.refused = drag.aim(zone, index) ? undefined : [zone!, index];
    if (this.refused) drag.aim();
    if (this.marker.update()) this.forgetLayout();
  }

  private forgetLayout(): void {
    this.index = undefined;
    this.flows.clear();
  }

  private zoneAt(point: Point): Zone | undefined {
    const { zone: current } = this.drag;
    const found = targetsOf(this.drag, (this.index ??= new ZoneIndex(zones.values())).at(point));
    if (current && this.entered && contains(this.entered, point)) found.push(current);
    return topZone(found);
  }

  private indexIn(zone: Zone, point: Point): number {
    let rows = this.rows.get(zone);
    if (!rows) {
      const all = rowsOf(zone, this.drag.row);
      this.rows.set(zone, (rows = { all, shown: all.filter(isShown) }));
    }
    const { all, shown } = rows;
    const list = shown[0]?.parentElement;
    if (!list) return all.length;
    const node = this.marker.node();
    const marker = node.parentNode === list ? node : undefined;
    let flow = this.flows.get(zone);
    if (!flow) {
      const slots = [...shown];
      if (marker) slots.splice(slotOf(shown, marker), 0, marker);
      this.flows.set(zone, (flow = flowOf(list, slots)));
    }
    const next = shown[slotAt(shown, flow, point, marker)];
    return next ? all.indexOf(next) : all.length;
  }
}
