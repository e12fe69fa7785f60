import { isRtl } from '../../../patterns/dom.ts';
import type { Point } from '../board.ts';
import { boxOf, centerOf, contains, shareLine } from './geometry.ts';
import { restingBox } from './motion.ts';

/** A pointer on the very middle of a row takes its place, whichever side it came from. */
const BIAS = 2;

export interface Flow {
  inLines: boolean;
  /** -1 when a line runs to the left, or a column upwards. */
  sign: number;
  /** -1 when columns follow each other to the left. */
  across: number;
  /** Whether there may be more than one line, or more than one column. */
  wraps: boolean;
  width: number;
}

/** How a list lays out what is shown in it. Only the first two and the last are measured. */
export function flowOf(list: Element, shown: Element[]): Flow {
  const [first, second] = shown.slice(0, 2).map(restingBox);
  const style = getComputedStyle(list);
  const across = isRtl(list) ? -1 : 1;
  const hasColumns =
    style.columnCount !== 'auto' ||
    style.columnWidth !== 'auto' ||
    style.gridAutoFlow.startsWith('column');
  const isBeside = second && shareLine(first!, second);
  // A first item that fills its line hides that the others lie side by side.
  const inLines =
    isBeside ||
    (style.display.includes('flex')
      ? style.flexDirection.startsWith('row')
      : !hasColumns && style.gridTemplateColumns.includes(' '));
  let sign = inLines ? across : 1;
  if (isBeside) sign = Math.sign(second.x - first!.x);
  else if (second && !inLines) sign = Math.sign(second.y - first!.y);
  const wraps = inLines
    ? !!first && !shareLine(first, restingBox(shown[shown.length - 1]!))
    : hasColumns || style.flexWrap === 'wrap';
  return { inLines, sign, across, wraps, width: boxOf(list).width };
}

const follows = (row: Element, marker: Node): boolean =>
  !!(marker.compareDocumentPosition(row) & Node.DOCUMENT_POSITION_FOLLOWING);

/** How many of the rows come before a node. */
export const slotOf = (rows: HTMLElement[], node: Node): number =>
  search(rows, (row) => row !== node && !follows(row, node));

/**
 * How many of the visible rows come before the point, by binary search.
 * `marker` is the placeholder when it is among these rows, which do not include it.
 */
export function slotAt(
  rows: HTMLElement[],
  flow: Flow,
  point: Point,
  marker?: HTMLElement,
): number {
  const { inLines, sign, across, wraps, width } = flow;
  const markerBox = marker && restingBox(marker);

  function isPassed(row: HTMLElement): boolean {
    const box = restingBox(row);
    const middle = centerOf(box);
    const [x, y] = [point.x - middle.x, point.y - middle.y];
    const bias = marker ? (follows(row, marker) ? BIAS : -BIAS) : 0;
    if (!inLines)
      return wraps && Math.abs(x) > box.width / 2 ? x * across > 0 : y * sign + bias > 0;
    if (wraps && Math.abs(y) > box.height / 2) return y > 0;
    const isBeside = markerBox && shareLine(box, markerBox);
    // What all but fills a line is passed from above or below.
    if (wraps && !isBeside && box.width > width / 2 + 1) return y + bias > 0;
    // From another line of a grid, the marker takes the very cell that the pointer is in.
    if (markerBox && !isBeside && contains(box, point)) return bias > 0;
    return x * sign + bias > 0;
  }

  return markerBox && contains(markerBox, point) ? slotOf(rows, marker) : search(rows, isPassed);
}

function search(rows: HTMLElement[], isBefore: (row: HTMLElement) => boolean): number {
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isBefore(rows[middle]!)) low = middle + 1;
    else high = middle;
  }
  return low;
}
