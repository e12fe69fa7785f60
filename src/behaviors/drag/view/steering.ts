import { childrenOf } from '../../../core/built-in.ts';
import type { Item, Zone, Point } from '../board.ts';
import { itemIn, listOf } from '../rows.ts';
import type { Drag } from './drag.ts';
import { DEFAULT_STEP } from '../options.ts';
import { setOffset } from './offset.ts';
import { boxOf, centerOf, contains, shareLine } from './geometry.ts';
import { restingBox } from './motion.ts';
import type { Step } from './narrator.ts';
import { hasPlaces, Places, rowOrderOf } from './places.ts';
import { flowOf } from './slot.ts';
import { inPageOrder, isShown, targetsOf, topZone } from './targets.ts';

const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

const middleOf = ({ element }: Item | Zone): Point => centerOf(boxOf(element));

/** Moves a loose item by a distance, as far as its axis allows. */
function shift(drag: Drag, { x, y }: Point): void {
  const { item, offset } = drag;
  const { axis, snap } = item.options;
  const snapped = (value: number): number => (snap ? Math.round(value / snap) * snap : value);
  drag.offset = {
    x: axis === 'vertical' ? offset.x : snapped(offset.x + x),
    y: axis === 'horizontal' ? offset.y : snapped(offset.y + y),
  };
  setOffset(item, drag.offset);
  drag.point = middleOf(item);
}

/** In a sortable zone the item keeps its position, or else comes last. */
function enter(drag: Drag, zone?: Zone): boolean {
  if (!zone || !hasPlaces(zone)) return drag.aim(zone);
  const slot =
    drag.zone && drag.index >= 0 ? new Places(drag, drag.zone).slotAt(drag.index) : Infinity;
  return drag.aim(zone, new Places(drag, zone).indexAt(slot));
}

/** Goes to the next or previous zone that does not refuse the item. */
function cycle(drag: Drag, direction: number): boolean {
  const targets = targetsOf(drag).sort(inPageOrder);
  if (direction < 0) targets.reverse();
  const after = targets.indexOf(drag.zone ?? drag.source!) + 1;
  return [...targets.slice(after), ...targets.slice(0, after)].some((zone) => {
    const [from, to] = [middleOf(drag.item), middleOf(zone)];
    if (!enter(drag, zone)) return false;
    if (drag.isLoose)
      shift(drag, { x: (to.x - from.x) / drag.scale, y: (to.y - from.y) / drag.scale });
    drag.point = to;
    return true;
  });
}

function nudge(drag: Drag, { x, y }: Point): boolean {
  const step = drag.item.options.snap || DEFAULT_STEP;
  shift(drag, { x: x * step, y: y * step });
  const under = targetsOf(drag).filter(({ element }) => contains(boxOf(element), drag.point));
  const isAllowed = enter(drag, topZone(under));
  if (!isAllowed) drag.aim();
  return isAllowed;
}

/** A row or a placeholder that takes up room in its list. */
const isSlot = (child: Element): boolean =>
  (!!itemIn(child) || child.matches('[data-dx-placeholder]')) &&
  !child.matches('[data-dx-away]') &&
  isShown(child);

/** Moves within a sortable zone: by one along a line, and by a whole line across a grid. */
function reorder(drag: Drag, zone: Zone, { x, y }: Point): boolean {
  const list = listOf(zone);
  const shown = childrenOf(list).filter(isSlot);
  const { inLines, sign, across } = flowOf(list, shown);
  const first = shown[0] && restingBox(shown[0]);
  const wrapsAt = shown.findIndex((row) => !shareLine(first!, restingBox(row)));
  const isColumn = wrapsAt === 1 || shown.length < 2;
  if (x && isColumn) return drag.item.options.axis === 'vertical' || cycle(drag, x * across);

  const places = new Places(drag, zone);
  const direction = inLines ? x * sign || y : y * sign;
  const distance = y && wrapsAt > 1 ? wrapsAt : 1;
  return drag.aim(zone, places.indexAt(places.slotAt(drag.index) + direction * distance));
}

/** The first or last place in sight. All of a virtual table counts as in sight. */
function endOf(drag: Drag, zone: Zone, isLast: boolean): number {
  const places = new Places(drag, zone);
  if (rowOrderOf(zone)?.isVirtual?.()) return isLast ? places.count : 0;
  return places.indexAt(isLast ? Infinity : 0);
}

/** Applies a key to a keyboard drag, and returns what came of it. */
export function steer(drag: Drag, key: string, shiftKey?: boolean): Step {
  const { zone } = drag;
  const arrow = ARROWS[key];
  const list = drag.index >= 0 && zone;
  let isMoved: boolean;
  if (key === 'Escape') {
    drag.lift.cancel();
    return 'cancelled';
  }
  if (key === ' ' || key === 'Enter') return drag.drop() ? 'dropped' : 'notDropped';
  if (drag.isPinned() && !zone && key !== 'Tab' && !arrow?.x) return 'pinned';
  if (key === 'Tab') isMoved = cycle(drag, shiftKey ? -1 : 1);
  else if (arrow && list) isMoved = reorder(drag, list, arrow);
  else if (arrow) isMoved = drag.isLoose ? nudge(drag, arrow) : cycle(drag, arrow.x + arrow.y);
  else if (list && /^(Home|End)$/.test(key))
    isMoved = drag.aim(list, endOf(drag, list, key === 'End'));
  else isMoved = false;
  return isMoved ? 'moved' : 'refused';
}
