import { unobserved } from '../../../core/observer.ts';
import type { Scope } from '../../../core/scope.ts';
import type { Drag } from './drag.ts';
import { boxOf } from './geometry.ts';
import type { Point } from '../board.ts';
import { setOffset } from './offset.ts';
import { Aim } from './aim.ts';
import { edgeScroller } from './edge-scroll.ts';
import type { Marker } from './marker.ts';
import { restingBox } from './motion.ts';
import { showPreview } from './preview.ts';

export interface PointerTracker {
  follow(point: Point): void;
  /** The page changed, so what was measured may be wrong. */
  invalidate(): void;
}

/** Keeps the item or its preview under the pointer, aims the drag, and scrolls at edges. */
export function trackPointer(scope: Scope, drag: Drag, marker: Marker): PointerTracker {
  const { item, row, isLoose, startOffset, scale } = drag;
  const { parent } = drag.home;
  const { startPoint } = drag.lift;
  const { element } = item;
  const startBox = restingBox(isLoose ? element : row);
  const hasPreview = !isLoose || item.options.ghost;
  const preview = hasPreview
    ? showPreview(scope, isLoose ? element : row, startBox, scale)
    : undefined;
  const scrollAtEdges = edgeScroller(scope, item, preview ? undefined : element);
  let pointer = startPoint;
  /** How far scrolling has carried a loose item's place in the layout. Undefined after any shift. */
  let drift: Point | undefined = { x: 0, y: 0 };
  let frame = 0;
  let lastFrameAt = 0;

  const aim = new Aim(scope, drag, marker, () => {
    drift = undefined;
    requestFrame();
  });

  function measureDrift(): Point {
    const { x, y } = boxOf(element);
    const applied = preview ? startOffset : drag.offset;
    return {
      x: x - startBox.x - (applied.x - startOffset.x) * scale,
      y: y - startBox.y - (applied.y - startOffset.y) * scale,
    };
  }

  function update(): void {
    const { axis, snap } = item.options;
    const carried = (drift ??= isLoose ? measureDrift() : { x: 0, y: 0 });
    const along = (key: 'x' | 'y', isLocked: boolean): number => {
      if (isLocked) return startOffset[key];
      const offset = startOffset[key] + (pointer[key] - startPoint[key] - carried[key]) / scale;
      return snap ? Math.round(offset / snap) * snap : offset;
    };
    const [lockX, lockY] = [axis === 'vertical', axis === 'horizontal'];
    const offset = (drag.offset = { x: along('x', lockX), y: along('y', lockY) });
    drag.point = pointer;
    aim.at({ x: lockX ? startPoint.x : pointer.x, y: lockY ? startPoint.y : pointer.y });
    if (!scope.connected) return;

    const shown = (key: 'x' | 'y'): number =>
      (offset[key] - startOffset[key]) * scale + carried[key];
    unobserved(() => {
      if (preview) preview.move(shown('x'), shown('y'));
      else setOffset(item, offset);
    });
  }

  function requestFrame(): void {
    if (!scope.connected) return;
    frame ||= requestAnimationFrame((time) => {
      frame = 0;
      // A hold that has not moved yet asks for no scrolling, even at an edge.
      const hasScrolled = pointer !== startPoint && scrollAtEdges(pointer, time - lastFrameAt);
      lastFrameAt = time;
      if (hasScrolled || !drift) scope.guard(update);
      if (hasScrolled) requestFrame();
    });
  }

  marker.preview = preview?.node;
  if (!isLoose) {
    // A list that shrank when its row left would pull the zones below it from under the pointer.
    const { height, display, alignContent } = getComputedStyle(parent);
    scope.style(parent, 'min-height', height);
    // The rows of a grid would stretch into the room that is left.
    if (alignContent === 'normal' && display.includes('grid'))
      scope.style(parent, 'align-content', 'start');
    scope.token(row, 'dx-placeholder', true);
  }
  if (preview) scope.attr(row, 'data-dx-placeholder', 'pointer');
  // A frame under the pointer would take its events.
  for (const embedded of document.querySelectorAll('iframe,embed,object'))
    scope.style(embedded, 'pointer-events', 'none');
  getSelection()?.removeAllRanges();
  scope.cleanup(() => cancelAnimationFrame(frame));

  return {
    follow(point) {
      pointer = point;
      update();
      requestFrame();
    },
    invalidate() {
      aim.invalidate();
      drift = undefined;
      requestFrame();
    },
  };
}
