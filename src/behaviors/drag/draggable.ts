import { behavior } from '../../core/behavior.ts';
import { board, fields, handlesOf, items, OFFSET, zoneOf } from './board.ts';
import css from './drag.css?inline';
import { syncInput } from './input.ts';
import { startKeyboardDrag } from './keyboard.ts';
import { withView } from './lazy-view.ts';
import { itemOptions } from './options.ts';

/**
 * An item that mouse, touch and keyboard can move.
 * @fires dx:dragstart - It is being picked up. Cancel it to keep the item where it is.
 * @fires dx:dragend - The drag is over, with or without a drop.
 */
export const draggable = behavior({
  name: 'draggable',
  prefix: 'dx',
  options: itemOptions,
  styles: [css],
  quiet: true,
  connect(scope) {
    const { element } = scope;
    let parent = element.parentNode;
    let hasOwnTabStop = false;

    function removeTabStop(): void {
      if (hasOwnTabStop) element.removeAttribute('tabindex');
      hasOwnTabStop = false;
    }

    if (items.set(element, scope).size === 1) syncInput();
    if (fields.size) fields.get(zoneOf(element)?.element)?.requestUpdate();
    scope.cleanup(() => {
      if (board.lift?.item === scope) board.lift.cancel();
      removeTabStop();
      items.delete(element);
      if (!items.size) syncInput();
    });

    // A thousand items run this at start-up, so the usual one writes one attribute, and not through
    // the scope: a tab stop does no harm in a snapshot, and needs no record of its own.
    scope.render(() => {
      const { handle, disabled } = scope.options;
      if (disabled) removeTabStop();
      else if (!element.hasAttribute('tabindex')) {
        element.tabIndex = 0;
        hasOwnTabStop = true;
      }
      if (handle) for (const grip of handlesOf(scope)) scope.attr(grip, 'data-dx-handle', '');
      const isInPlace = parent === element.parentNode;
      if (element.hasAttribute(OFFSET)) withView((view) => view.reapplyOffset(scope, isInPlace));
      parent = element.parentNode;
    });

    return { startKeyboardDrag: () => startKeyboardDrag(element) };
  },
});
