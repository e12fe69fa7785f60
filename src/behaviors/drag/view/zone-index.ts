import type { Zone, Point } from '../board.ts';
import { boxOf, contains, type Box } from './geometry.ts';
import { restingBox } from './motion.ts';
import { isEmptyBody } from './targets.ts';

const CELL_SIZE = 128;
const MIN_HEIGHT = 24;

const cellOf = (coordinate: number): number => Math.floor(coordinate / CELL_SIZE);

const intersect = (a: Box, b: Box): Box => ({
  top: Math.max(a.top, b.top),
  right: Math.min(a.right, b.right),
  bottom: Math.min(a.bottom, b.bottom),
  left: Math.max(a.left, b.left),
});

/** An empty table body has no size, so it is given a strip below the header. */
export function areaOf(element: Element): Box {
  const box = restingBox(element);
  if (box.height >= MIN_HEIGHT || !isEmptyBody(element)) return box;
  const { x, y, width } = boxOf(element.parentElement!);
  const above = element.previousElementSibling;
  return new DOMRect(x, above ? boxOf(above).bottom : y, width, MIN_HEIGHT);
}

/**
 * A grid over the viewport: each cell lists the zones that lie in it. Every change of order makes
 * a new one, so it takes one box of each zone, and asks the rest only of those under the pointer.
 */
export class ZoneIndex {
  private readonly cells = new Map<number, [Zone, Box][]>();
  private readonly clips = new Map<Element, Box>();
  private readonly viewport = new DOMRect(0, 0, innerWidth, innerHeight);

  constructor(zones: Iterable<Zone>) {
    for (const zone of zones) {
      const box = intersect(areaOf(zone.element), this.viewport);
      for (let row = cellOf(box.top); row <= cellOf(box.bottom); row++) {
        for (let column = cellOf(box.left); column <= cellOf(box.right); column++) {
          const key = keyOf(column, row);
          if (!this.cells.get(key)?.push([zone, box])) this.cells.set(key, [[zone, box]]);
        }
      }
    }
  }

  at(point: Point): Zone[] {
    const near = this.cells.get(keyOf(cellOf(point.x), cellOf(point.y))) ?? [];
    return near
      .filter(
        ([zone, box]) => contains(box, point) && contains(this.clipAround(zone.element), point),
      )
      .map(([zone]) => zone);
  }

  /** What the scrolling ancestors of an element let through. */
  private clipAround(element: Element): Box {
    const parent = element.parentElement;
    if (!parent || parent === document.body) return this.viewport;
    if (getComputedStyle(element).position === 'fixed') return this.viewport;
    let clip = this.clips.get(parent);
    if (!clip) {
      clip = this.clipAround(parent);
      if (getComputedStyle(parent).overflow !== 'visible') clip = intersect(clip, boxOf(parent));
      this.clips.set(parent, clip);
    }
    return clip;
  }
}

const keyOf = (column: number, row: number): number => row * 1000 + column;
