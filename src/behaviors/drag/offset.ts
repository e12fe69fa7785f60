import type { Item } from './board.ts';

export interface Point {
  x: number;
  y: number;
}

/** How far a loose item lies from its place in the layout. Snapshots keep it. */
const OFFSET = 'data-dx-offset';

export function offsetOf({ element }: Item): Point {
  const [x = 0, y = 0] = element.getAttribute(OFFSET)?.split(' ').map(Number) ?? [];
  return { x, y };
}

export const hasOffset = (item: Item): boolean => item.element.hasAttribute(OFFSET);

export function setOffset(item: Item, { x, y } = { x: 0, y: 0 }): void {
  const { element } = item;
  const isMoved = x || y;
  item.attr(element, OFFSET, isMoved ? `${x} ${y}` : null, 'persist');
  // `translate` leaves the author's own transform alone.
  if ('translate' in element.style) {
    item.style(element, 'translate', isMoved ? `${x}px ${y}px` : undefined);
  } else item.style(element, 'transform', isMoved ? `translate(${x}px,${y}px)` : undefined);
  if (!isMoved) item.style(element, 'display', undefined);
  else if (getComputedStyle(element).display === 'inline') {
    item.style(element, 'display', 'inline-block');
  }
}
