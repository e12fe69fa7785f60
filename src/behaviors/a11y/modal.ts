import { behavior } from '../../core/behavior.ts';
import { parseJson } from '../../core/options.ts';
import { beginModal, closeDialog, nameDialog, type Modal } from '../../patterns/dialog.ts';
import { isShown } from '../../patterns/dom.ts';
import { isNativeModal } from '../../patterns/top-modal.ts';
import { message } from './messages.ts';
import css from './modal.css?inline';
import { lostMarker } from './morph.ts';
import { fillLabel } from './naming.ts';
import { labelOption } from './options.ts';
import { ancestorAt, depthOfHider, setSwitches, switchesOf, type Switches } from './visibility.ts';

/** While it is open, this says how to close it, which a snapshot needs to know. */
const OPEN = 'gx-modal-open';

interface Closed {
  depth: number;
  switches: Switches;
}

/**
 * Makes the page's own dialog modal whenever the page shows it.
 * @fires ax:close - Escape is about to close it. Cancel it to close it in your own way, or not at all.
 */
export const modal = behavior({
  name: 'a11y-modal',
  prefix: 'ax',
  options: labelOption,
  styles: [css],
  connect(scope) {
    const { element } = scope;
    const isDialog = element.localName === 'dialog';
    let active: Modal | undefined;
    let closed: Closed | undefined;
    let opened: Switches | undefined;
    let unwatch: (() => void) | undefined;

    const hider = (): HTMLElement => ancestorAt(element, closed?.depth ?? 0);

    /** Undoes whatever the page did to show it, so that the same works the next time. */
    function hide(): void {
      if (isDialog) closeDialog(element);
      else if (Array.isArray(closed?.switches)) setSwitches(hider(), closed.switches);
      else element.hidden = true;
    }

    function end(): void {
      active?.end();
      active = undefined;
    }

    function dismiss(reason: string): void {
      if (reason === 'escape' && scope.emit('ax:close', { element }, { cancelable: true })) hide();
      else if (reason !== 'native') return;
      end();
      scope.update();
    }

    const copied = element.getAttribute(OPEN);
    if (copied !== null && !isNativeModal(element)) {
      closed = (parseJson(copied) ?? undefined) as Closed | undefined;
      hide();
    }

    // What shows it may be a style sheet or a far ancestor, of which no render is told.
    const resizes = new ResizeObserver(() => scope.update());
    resizes.observe(element);
    scope.cleanup(() => resizes.disconnect());
    scope.on(document, 'transitionend', ({ target }) => {
      if ((target as Node).contains(element)) scope.update();
    });

    scope.render((records) => {
      // A morph does not mean to close anything. This comes first, since any write repairs the marker.
      if (active && opened && lostMarker(element, OPEN, records)) setSwitches(hider(), opened);
      scope.attr(element, 'gx-modal', '');
      scope.attr(element, 'role', 'dialog', 'fill');
      scope.attr(element, 'aria-modal', true, 'fill');
      const { label } = scope.options;
      if (label) fillLabel(scope, element, label);
      else nameDialog(scope, element, message('dialog'));

      if (active && isDialog) active.render();

      if (isDialog ? element.hasAttribute('open') : isShown(element)) {
        active ??= beginModal(scope, { element: () => element, dismiss });
        active.render();
        if (!isDialog) opened = switchesOf(hider());
      } else {
        end();
        const depth = depthOfHider(element);
        closed = { depth, switches: switchesOf(ancestorAt(element, depth)) };
        unwatch?.();
        unwatch = depth ? scope.watch(hider()) : undefined;
      }
      scope.attr(element, OPEN, active ? JSON.stringify(closed ?? null) : null, 'persist');
    });
  },
});

declare global {
  interface GlobalEventHandlersEventMap {
    'ax:close': CustomEvent<{ element: HTMLElement }>;
  }
}
