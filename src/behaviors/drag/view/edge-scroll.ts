import { parentOf } from '../../../core/built-in.ts';
import type { Point } from '../board.ts';
import { boxOf } from './geometry.ts';

const EDGE = 48;
/** In pixels a millisecond, at the very edge. */
const TOP_SPEED = 1;
const LONGEST_FRAME_MS = 50;

/** From -1 at the start of a range to 1 at its end, and 0 away from both. */
function pull(position: number, start: number, end: number): number {
  const edge = Math.min(EDGE, (end - start) / 4);
  const depth = (distance: number): number => Math.min(1, Math.max(0, 1 - distance / edge));
  return depth(end - position) - depth(position - start);
}

/**
 * Returns a function that scrolls whatever has its edge under the point, innermost first, and
 * says whether anything moved. `ignored` is the dragged item when it is under the pointer itself.
 */
export function edgeScroller(ignored?: Element): (point: Point, elapsed: number) => boolean {
  /** An item that is dragged outwards stretches its container, which would scroll for ever. */
  const extents = new Map<Element, Point>();
  const page = document.scrollingElement!;

  function extentOf(element: Element): Point {
    const extent = extents.get(element) ?? {
      x: element.scrollWidth - element.clientWidth,
      y: element.scrollHeight - element.clientHeight,
    };
    if (ignored) extents.set(element, extent);
    return extent;
  }

  function scroll(element: Element, { x, y }: Point, distance: number): boolean {
    const isPage = element === page;
    const box = isPage ? new DOMRect(0, 0, innerWidth, innerHeight) : boxOf(element);
    const { overflowX, overflowY } = getComputedStyle(element);
    const scrolls = (overflow: string): boolean =>
      isPage ? overflow !== 'hidden' : /auto|scroll/.test(overflow);
    const pullX = scrolls(overflowX) ? pull(x, box.left, box.right) : 0;
    const pullY = scrolls(overflowY) ? pull(y, box.top, box.bottom) : 0;
    if (!pullX && !pullY) return false;

    const { scrollLeft, scrollTop } = element;
    const extent = extentOf(element);
    const next = (now: number, force: number, limit: number): number => {
      const step = Math.sign(force) * Math.ceil(force * force * distance);
      return step ? Math.max(-limit, Math.min(limit, now + step)) : now;
    };
    element.scrollTo({
      left: next(scrollLeft, pullX, extent.x),
      top: next(scrollTop, pullY, extent.y),
      behavior: 'instant',
    });
    return element.scrollLeft !== scrollLeft || element.scrollTop !== scrollTop;
  }

  for (let node = ignored?.parentElement; node; node = parentOf(node)) extentOf(node);

  return (point, elapsed) => {
    const distance = Math.min(elapsed, LONGEST_FRAME_MS) * TOP_SPEED;
    // Listing everything under a point costs far more than finding what is on top.
    const under = ignored
      ? document.elementsFromPoint(point.x, point.y).find((found) => !ignored.contains(found))
      : document.elementFromPoint(point.x, point.y);
    let element = under ?? page;
    while (!scroll(element, point, distance)) {
      if (element === page) return false;
      element = parentOf(element) ?? page;
    }
    return true;
  };
}
