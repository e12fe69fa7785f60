import { behavior } from '../../../core/behavior.ts';
import { apiOf } from '../../../core/instances.ts';
import { board, type Point } from '../board.ts';
import type { Lift } from '../lift.ts';
import { Drag } from './drag.ts';
import { keepFocus } from './focus.ts';
import { showMarker } from './marker.ts';
import { say } from './narrator.ts';
import { trackPointer } from './pointer.ts';
import { steer } from './steering.ts';
import css from './view.css?inline';

export { offerHint } from './narrator.ts';
export { reapplyOffset } from './offset.ts';

// Runs on the dragged item for the length of one drag, so its scope takes every trace away.
export const view = behavior({
  name: 'drag-view',
  prefix: 'dx',
  options: {},
  styles: [css],
  connect(scope) {
    const drag = new Drag(scope, board.lift!);
    const { byKeyboard } = drag.lift;
    const marker = showMarker(scope, drag);
    const pointer = byKeyboard ? undefined : trackPointer(scope, drag, marker);
    scope.attr(scope.element, 'data-dx-dragging', byKeyboard ? 'keyboard' : 'pointer');
    if (byKeyboard) keepFocus(scope, drag);

    scope.watch(document);
    scope.render((records) => {
      if (records.some(({ type }) => type === 'childList')) {
        // The row was only on show elsewhere: it goes with the list that it belongs to.
        if (drag.home.isReplaced()) return drag.row.remove();
        drag.recount();
        marker.invalidate();
      }
      if (drag.zone && !drag.fits(drag.zone)) drag.aim();
      pointer?.invalidate();
      marker.update();
    });
    return { drag, marker, pointer };
  },
});

const viewOf = (lift: Lift) => (lift.isActive ? apiOf(lift.item.element, view) : undefined);

export function followPointer(lift: Lift, point: Point, isReleased: boolean): void {
  viewOf(lift)?.pointer?.follow(point);
  if (isReleased) viewOf(lift)?.drag.drop();
}

/** Takes a keyboard drag one step further, or its first, and shows and announces it. */
export function followKey(lift: Lift, key?: string, shiftKey?: boolean): void {
  const drag = viewOf(lift)?.drag;
  if (!drag) return;
  const step = key ? steer(drag, key, shiftKey) : 'pickedUp';
  viewOf(lift)?.marker.reveal();
  say(drag, step);
}
