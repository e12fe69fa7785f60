import { behavior } from '../../core/behavior.ts';
import { h } from '../../patterns/dom.ts';
import { setText } from '../../patterns/text.ts';
import { topModal } from '../../patterns/top-modal.ts';
import { applyLook } from './look.ts';
import { closeButton, followOpen, overlayApi, overlayEvents } from './overlay.ts';
import { present, toastOptions, toastStyles, type Showing } from './toast-stack.ts';
import { contentOf } from './wrapper.ts';

/**
 * A passing message that the server sends as markup, such as a flash.
 * @fires ux:before-open - It is about to open. Cancelable.
 * @fires ux:open - It opened.
 * @fires ux:before-close - It is about to close, for `detail.reason`. Cancelable.
 * @fires ux:close - It closed.
 */
export const toast = behavior({
  name: 'ui-toast',
  prefix: 'ux',
  options: {
    ...toastOptions,
    /** Shows it as it arrives. With `false`, it waits for a trigger. */
    open: { type: 'boolean', default: true },
    /** Has a close button. */
    dismissible: { type: 'boolean', default: true },
  },
  styles: toastStyles,
  connect(scope) {
    const { element } = scope;
    const { allow, changed } = overlayEvents(scope);
    /** Keeps its place while it is away. */
    const home = document.createComment('');
    let isAway = false;
    let showing: Showing | undefined;
    let lastText: string | undefined;

    function goHome(): void {
      if (!isAway) return;
      isAway = false;
      if (home.parentNode) home.replaceWith(element);
      else if (element.hasAttribute('gx-toast-away')) element.remove();
    }

    /** It moves only when it has to: outside a modal it is inert, and in what is hidden, unseen. */
    function relocate(): void {
      const origin = (isAway ? home : element).parentElement;
      if (!origin?.isConnected) return goHome();
      const modal = topModal() ?? document.body;
      const isSeen =
        modal.contains(origin) && !origin.closest('dialog:not([open]),[hidden],[gx-popup=closed]');
      if (!showing || isSeen) return goHome();
      if (!isAway) element.before(home);
      isAway = true;
      if (element.parentNode !== modal) modal.append(element);
    }

    function set(open: boolean, reason?: string): void {
      if (open === !!showing || !allow(open, reason)) return;
      showing?.end();
      showing = open ? present(scope, element, (why) => set(false, why)) : undefined;
      scope.update();
      changed(open);
    }

    const api = overlayApi({
      show: () => set(true),
      hide: () => set(false),
      isOpen: () => !!showing,
    });
    const follow = followOpen(scope, api);
    // It still has a parent when it left the page with the modal that it was visiting.
    scope.cleanup(() => (element.parentNode ? goHome() : home.remove()));

    scope.render((records) => {
      const { title, open, dismissible } = scope.options;
      relocate();
      applyLook(scope, 'toast');
      scope.attr(element, 'gx-toast-away', isAway ? '' : undefined);
      scope.attr(element, 'hidden', showing ? null : undefined);
      const create = (): HTMLElement => h('strong', { class: 'ux-toast__title' });
      if (title) setText(scope.part('title', create, 'afterbegin'), title);
      else scope.removePart('title');
      if (dismissible) scope.part('close', () => closeButton('ux-toast__close'));
      else scope.removePart('close');
      showing?.render(records);

      // A morph may put the next message into a toast that has gone.
      const text = contentOf(element)
        .map((node) => node.textContent)
        .join('')
        .trim();
      if (open && lastText && text && text !== lastText)
        queueMicrotask(() => scope.connected && api.show());
      lastText = text || lastText;
      follow(open);
    });
    return api;
  },
});
