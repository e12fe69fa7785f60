import type { Scope } from '../../../core/scope.ts';
import { zones, type Zone, type Point } from '../board.ts';
import type { Drag } from './drag.ts';
import { contains, type Box } from './geometry.ts';
import type { Marker } from './marker.ts';
import { hasPlaces, Places } from './places.ts';
import { flowOf, slotAt, slotOf, type Flow } from './slot.ts';
import { targetsOf, topZone } from './targets.ts';
import { areaOf, ZoneIndex } from './zone-index.ts';

/** Turns points into places. It measures once, and again only after `invalidate`. */
export class Aim {
  private readonly drag: Drag;
  private readonly marker: Marker;
  /** Null for a zone that has none to choose from. */
  private readonly places = new Map<Zone, Places | null>();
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
    // Other rows are in sight now.
    scope.on(document, 'tx:virtual-scroll', () => {
      this.places.clear();
      shifted();
    });
    const resizes = new ResizeObserver(shifted);
    for (const element of [document.body, ...zones.keys()]) resizes.observe(element as Element);
    scope.cleanup(() => resizes.disconnect());
  }

  invalidate(): void {
    this.forgetLayout();
    this.places.clear();
  }

  at(point: Point): void {
    const { drag } = this;
    const previous = drag.zone;
    const zone = this.zoneAt(point);
    const index = zone ? this.indexIn(zone, point) : -1;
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
    if (!this.places.has(zone))
      this.places.set(zone, hasPlaces(zone) ? new Places(this.drag, zone) : null);
    const places = this.places.get(zone);
    if (!places) return -1;
    const { shown } = places;
    const list = shown[0]?.parentElement;
    if (!list) return places.indexAt(0);
    const node = this.marker.node();
    const marker = node.parentNode === list ? node : undefined;
    let flow = this.flows.get(zone);
    if (!flow) {
      const slots = [...shown];
      if (marker) slots.splice(slotOf(shown, marker), 0, marker);
      this.flows.set(zone, (flow = flowOf(list, slots)));
    }
    return places.indexAt(slotAt(shown, flow, point, marker));
  }
}
