import { rowOrders } from '../../../core/contracts/row-order.ts';
import { prefersReducedMotion } from '../../../patterns/dom.ts';
import { board } from '../board.ts';
import { boxOf, scaleOf } from './geometry.ts';

const TIMING = { duration: 150, easing: 'ease-out' };
/** Rows further than this from a change are taken to be off the screen. */
const REACH = 24;

const gliding = new WeakMap<Element, [Animation, scale: number]>();

/** Where the layout has an element, though it may still be on its way there. */
export function restingBox(element: Element): DOMRect {
  const box = boxOf(element);
  const glide = gliding.get(element);
  if (glide?.[0].playState === 'running') {
    // The last two of `matrix(a, b, c, d, x, y)`. A `DOMMatrix` would run the CSS parser.
    const [x = '0', y = '0'] = getComputedStyle(element).transform.split(',').slice(4);
    box.x -= parseFloat(x) * glide[1];
    box.y -= parseFloat(y) * glide[1];
  }
  return box;
}

/** Notes where the rows around some nodes are now. */
export function measureAround(...nodes: (Element | undefined)[]): Map<Element, DOMRect> {
  const boxes = new Map<Element, DOMRect>();
  for (const node of nodes) {
    for (const side of ['previousElementSibling', 'nextElementSibling'] as const) {
      let row: Element | null | undefined = node;
      for (let count = 0; row && count < REACH; count++, row = row[side]) {
        if (!boxes.has(row)) boxes.set(row, boxOf(row));
      }
    }
  }
  return boxes;
}

/** Such a table measures its rows as they move, and would be misled by one that is under way. */
function isInVirtualTable(element: Element): boolean {
  const table = element.closest('table');
  return !!table && !!rowOrders.get(table)?.isVirtual?.();
}

/** Lets elements glide from where they were to where they are. */
export function glideFrom(before: Map<Element, DOMRect>): void {
  if (prefersReducedMotion()) return;
  // Every read comes before the first write, so that there is one layout.
  const moves = [...before]
    .filter(([element, from]) => {
      if (isInVirtualTable(element)) return false;
      const now = boxOf(element);
      return from.height && now.height && Math.hypot(from.x - now.x, from.y - now.y) >= 1;
    })
    .map(([element, from]) => [element, from, restingBox(element)] as const);
  let scale: number | undefined;
  for (const [element, from, to] of moves) {
    scale ??= scaleOf(element.parentElement!);
    const [x, y] = [(from.x - to.x) / scale, (from.y - to.y) / scale];
    const transform = [`translate(${x}px,${y}px)`, 'translate(0)'];
    gliding.get(element)?.[0].cancel();
    gliding.set(element, [element.animate({ transform }, TIMING), scale]);
  }
}

/**
 * Glides from the next frame on, by when a drop has mostly put the rows in their places. React may
 * render later. The glides would then overshoot by as much as it moved the rows, so they start anew.
 */
export function landFrom(before: Map<Element, DOMRect>): void {
  let lastOrder: (Node | null)[] = [];
  let end = 0;
  requestAnimationFrame(function check(time) {
    // The next drag has begun, and moves the rows itself.
    if (board.lift) return;
    const order = [...before.keys()].map((row) => row.previousSibling ?? row.parentNode);
    if (order.some((node, at) => node !== lastOrder[at])) glideFrom(before);
    lastOrder = order;
    if (time < (end ||= time + TIMING.duration)) requestAnimationFrame(check);
  });
}
