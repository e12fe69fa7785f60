import type { Point } from '../board.ts';

export type Box = Pick<DOMRect, 'top' | 'right' | 'bottom' | 'left'>;

export const boxOf = (element: Element): DOMRect => element.getBoundingClientRect();

export const centerOf = (box: Box): Point => ({
  x: (box.left + box.right) / 2,
  y: (box.top + box.bottom) / 2,
});

export const contains = (box: Box, { x, y }: Point): boolean =>
  x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;

export const shareLine = (a: Box, b: Box): boolean => {
  const isWithin = ({ y }: Point, box: Box): boolean => y > box.top && y < box.bottom;
  return isWithin(centerOf(a), b) || isWithin(centerOf(b), a);
};

/** How much transforms and zoom enlarge an element. Its longer side suffers least from rounding. */
export function scaleOf(element: HTMLElement): number {
  const { width, height } = boxOf(element);
  const shown = Math.max(width, height);
  const own = Math.max(element.offsetWidth, element.offsetHeight);
  return own && Math.abs(shown - own) > 1 ? shown / own : 1;
}
