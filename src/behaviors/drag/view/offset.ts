import { useStyles } from '../../../core/styles.ts';
import { OFFSET, type Item, type Point } from '../board.ts';
import css from './view.css?inline';

export function offsetOf({ element }: Item): Point {
  const [x = 0, y = 0] = element.getAttribute(OFFSET)?.split(' ').map(Number) ?? [];
  return { x, y };
}

export function setOffset(item: Item, { x, y } = { x: 0, y: 0 }): void {
  const { element } = item;
  const isMoved = x || y;
  // Read first: computing the style between two offsets would start the item's own transition.
  if (!isMoved) item.style(element, 'display', undefined);
  else if (getComputedStyle(element).display === 'inline') {
    item.style(element, 'display', 'inline-block');
  }
  item.attr(element, OFFSET, isMoved ? `${x} ${y}` : null, 'persist');
  // `translate` leaves the author's own transform alone.
  if ('translate' in element.style) {
    item.style(element, 'translate', isMoved ? `${x}px ${y}px` : undefined);
  } else item.style(element, 'transform', isMoved ? `translate(${x}px,${y}px)` : undefined);
}

/** Shows the offset in the item's markup again. It means nothing in another parent. */
export function reapplyOffset(item: Item, isInPlace: boolean): void {
  useStyles(css);
  setOffset(item, isInPlace ? offsetOf(item) : undefined);
}
