import { behavior } from '../../core/behavior.ts';
import { zones } from './board.ts';
import css from './drag.css?inline';
import { zoneOptions } from './options.ts';

/**
 * A place where items can be dropped, and sorted.
 * @fires dx:move - An item is about to enter the zone, or take another place in it. Cancel it to refuse.
 * @fires dx:drop - An item was dropped here. Cancel it to send the item back.
 */
export const dropZone = behavior({
  name: 'drop-zone',
  prefix: 'dx',
  options: zoneOptions,
  styles: [css],
  quiet: true,
  shallow: true,
  connect(scope) {
    zones.set(scope.element, scope);
    scope.cleanup(() => zones.delete(scope.element));
    // Options are read when they are used, so new ones need no new connection.
    scope.render(() => {});
  },
});
