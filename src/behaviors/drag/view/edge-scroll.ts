import { parentOf } from '../../../core/built-in.ts';
import type { Scope } from '../../../core/scope.ts';
import type { Item, Point } from '../board.ts';
import { boxOf } from './geometry.ts';

const EDGE = 48;
/** In pixels a millisecond, at the very edge. */
const TOP_SPEED = 1;
const LONGEST_FRAME_MS = 50;

const clamp = (value: number, min: number, max: number): number =>
  Math.max(min, Math.min(max, value));

/** From -1 at the start of a range to 1 at its end, and 0 away from both. */
function pull(position: number, start: number, end: number): number {
  const edge = Math.min(EDGE, (end - start) / 4);
  const depth = (distance: number): number => clamp(1 - distance / edge, 0, 1);
  return depth(end - position) - depth(position - start);
}

/**
 * Returns a function that scrolls whatever has its edge under the point, innermost first, and
 * says whether anything moved. `ignored` is the dragged item when it is under the pointer itself.
 */
export function edgeScroller(
  scope: Scope,
  item: Item,
  ignored?: Element,
): (point: Point, elapsed: number) => boolean {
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
    const { axis } = item.options;
    let pullX = axis === 'vertical' ? 0 : pull(x, box.left, box.right);
    let pullY = axis === 'horizontal' ? 0 : pull(y, box.top, box.bottom);
    if (!pullX && !pullY) return false;

    const style = getComputedStyle(element);
    // The body's overflow stands in for the root's, which is how modals lock the page.
    const { overflowX, overflowY } =
      isPage && style.overflow === 'visible' ? getComputedStyle(document.body) : style;
    const scrolls = (overflow: string): boolean =>
      isPage ? overflow !== 'hidden' : /auto|scroll/.test(overflow);
    if (!scrolls(overflowX)) pullX = 0;
    if (!scrolls(overflowY)) pullY = 0;
    if (!pullX && !pullY) return false;
    // Snapping would undo each small step.
    if (style.scrollSnapType !== 'none') scope.style(element, 'scroll-snap-type', 'none');

    const { scrollLeft, scrollTop } = element;
    const extent = extentOf(element);
    const next = (now: number, force: number, limit: number): number => {
      const step = Math.sign(force) * Math.ceil(force * force * distance);
      return step ? clamp(now + step, -limit, limit) : now;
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
    // Two frames may bear the same time, and a step of nothing would pass for the end of the way.
    const distance = clamp(elapsed, 1, LONGEST_FRAME_MS) * TOP_SPEED;
    const [x, y] = [clamp(point.x, 0, innerWidth - 1), clamp(point.y, 0, innerHeight - 1)];
    // Listing everything under a point costs far more than finding what is on top.
    const under = ignored
      ? document.elementsFromPoint(x, y).find((found) => !ignored.contains(found))
      : document.elementFromPoint(x, y);
    let element = under ?? page;
    while (!scroll(element, point, distance)) {
      if (element === page) return false;
      element = parentOf(element) ?? page;
    }
    return true;
  };
}
