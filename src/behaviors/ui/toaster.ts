import { behavior } from '../../core/behavior.ts';
import type { ToastOptions } from '../../core/contracts/services.ts';
import { claim } from '../../core/instances.ts';
import { parseOption, type RawConfig } from '../../core/options.ts';
import { PART, partOwners } from '../../core/scope.ts';
import { h, uniqueId } from '../../patterns/dom.ts';
import { topModal } from '../../patterns/top-modal.ts';
import { applyLook } from './look.ts';
import { closeButton } from './overlay.ts';
import { present, toastOptions, toastStyles } from './toast-stack.ts';

/** An address may come from a server's header, and must not be a script. */
const isWebAddress = (href: string): boolean =>
  /^(https?|mailto|tel):$/.test(h('a', { href }).protocol);

function actionControl({ label, href }: NonNullable<ToastOptions['action']>): HTMLElement {
  const attributes = { class: 'ux-toast__action' };
  return href && isWebAddress(href)
    ? h('a', { ...attributes, href }, label)
    : h('button', attributes, label);
}

/** The core removes the copy of a toast that a snapshot brings, which tells that one was restored. */
const isRestored = (records: MutationRecord[]): boolean =>
  records.some(({ removedNodes }) =>
    [...removedNodes].some(
      (node) => node instanceof Element && node.matches(`[${PART}=toast]`) && !partOwners.has(node),
    ),
  );

/** The message matters more than its looks, so a value that is refused is only left out. */
function settingsOf({ type, duration, position }: ToastOptions): RawConfig {
  const given = { variant: type, duration: duration === Infinity ? 0 : duration, position };
  return Object.fromEntries(
    Object.entries(given).map(([name, value]) => [
      name,
      parseOption(toastOptions[name as 'variant'], value),
    ]),
  );
}

/** Shows a toast, and returns what takes it away. */
export function showToast(message: string, options: ToastOptions): () => void {
  const id = uniqueId();
  const action = options.action?.label ? actionControl(options.action) : undefined;
  const toast = h(
    'div',
    { id, 'gx-toast-away': '' },
    options.title ? h('strong', { class: 'ux-toast__title' }, options.title) : '',
    h('span', { class: 'ux-toast__message' }, message),
    action ?? '',
    closeButton('ux-toast__close'),
  );

  // It runs on the root, so that it outlasts the modal or the body that it is shown in.
  const root = document.documentElement;
  // Events do not come from the toast, or a modal that it is shown in would take them for its own.
  const fire = (type: string, reason?: string): boolean =>
    root.dispatchEvent(
      new CustomEvent(type, {
        bubbles: true,
        cancelable: type.includes('before'),
        detail: { toast, reason },
      }),
    );
  const remove = (): void => claim(root, runner, []);
  const runner = behavior({
    name: id,
    prefix: 'ux',
    options: toastOptions,
    styles: toastStyles,
    shallow: true,
    connect(scope) {
      const dismiss = (reason?: string): void => {
        if (!fire('ux:before-close', reason)) return;
        showing.end();
        fire('ux:close');
        remove();
      };
      const showing = present(scope, toast, dismiss);
      if (action) {
        scope.on(action, 'click', () => {
          // After the click, since a link that has left the page is not followed.
          scope.timeout(dismiss);
          // What the page's callback throws is the page's own error.
          queueMicrotask(() => options.action!.onClick?.());
        });
      }
      scope.on(window, 'popstate', remove);
      scope.on(window, 'pagehide', remove);
      scope.render((records) => {
        if (isRestored(records)) return remove();
        if (!document.body) return;
        scope.part('toast', () => toast, 'beforeend', topModal() ?? document.body);
        applyLook(scope, 'toast', {}, toast);
        showing.render(records);
      });
    },
  });
  if (fire('ux:before-open')) {
    claim(root, runner, [runner], settingsOf(options));
    fire('ux:open');
  }
  return remove;
}
