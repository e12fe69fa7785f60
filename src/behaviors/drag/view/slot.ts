import { isRtl } from '../../../patterns/dom.ts';
import type { Point } from '../board.ts';
import { centerOf, contains, shareLine } from './geometry.ts';
import { restingBox } from './motion.ts';

/** A pointer on the very middle of a row takes its place, whichever side it came from. */
const BIAS = 2;

/** Whether a list runs in lines, and whether it runs up or to the left. */
function flowOf(rows: HTMLElement[]): { inLines: boolean; sign: number } {
  const [first, second] = rows.slice(0, 2).map(restingBox);
  if (first && second) {
    const inLines = shareLine(first, second);
    return { inLines, sign: Math.sign(inLines ? second.x - first.x : second.y - first.y) };
  }
  const list = rows[0]!.parentElement!;
  const { display, flexDirection, gridTemplateColumns } = getComputedStyle(list);
  const inLines = display.includes('flex')
    ? flexDirection.startsWith('row')
    : gridTemplateColumns.includes(' ');
  return { inLines, sign: inLines && isRtl(list) ? -1 : 1 };
}

/**
 * How many of the visible rows come before the point, by binary search.
 * `marker` is the placeholder when it is among these rows, which do not include it.
 */
export function slotAt(rows: HTMLElement[], point: Point, marker?: HTMLElement): number {
  if (!rows.length) return 0;
  const follows = (row: Element): boolean =>
    !!(marker!.compareDocumentPosition(row) & Node.DOCUMENT_POSITION_FOLLOWING);
  const leading = rows.slice(0, 2);
  if (marker) leading.splice(leading.filter((row) => !follows(row)).length, 0, marker);
  const { inLines, sign } = flowOf(leading);
  const markerBox = marker && restingBox(marker);
  const isOneLine =
    inLines && shareLine(restingBox(leading[0]!), restingBox(rows[rows.length - 1]!));

  function isPassed(row: HTMLElement): boolean {
    const box = restingBox(row);
    const middle = centerOf(box);
    const bias = marker ? (follows(row) ? BIAS : -BIAS) : 0;
    if (!inLines) return (point.y - middle.y) * sign + bias > 0;
    if (!isOneLine && (point.y < box.top || point.y > box.bottom)) return point.y > box.bottom;
    // From another line of a grid, the marker takes the very cell that the pointer is in.
    if (markerBox && !shareLine(box, markerBox) && contains(box, point)) return bias > 0;
    return (point.x - middle.x) * sign + bias > 0;
  }

  if (markerBox && contains(markerBox, point)) return search(rows, (row) => !follows(row));
  return search(rows, isPassed);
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
