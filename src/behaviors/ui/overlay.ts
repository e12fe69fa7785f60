import { messages } from '../../core/messages.ts';
import type { Scope } from '../../core/scope.ts';
import { h } from '../../patterns/dom.ts';

declare global {
  interface GlobalEventHandlersEventMap {
    'ux:before-open': CustomEvent;
    'ux:open': CustomEvent;
    'ux:before-close': CustomEvent;
    'ux:close': CustomEvent;
  }
}

export interface OverlayApi {
  show: () => void;
  hide: () => void;
  toggle: () => void;
  isOpen: () => boolean;
}

/** Marks an overlay that has had its chance to open, so that a snapshot of it stays closed. */
export const SEEN = 'gx-seen';

export const say = messages('ux', {
  close: 'Close',
  dialog: 'Dialog',
  confirm: 'OK',
  cancel: 'Cancel',
});

/** The events around opening and closing, in the shape that the patterns ask for. */
export const overlayEvents = (
  scope: Pick<Scope, 'emit'>,
): { allow: (open: boolean, reason?: string) => boolean; changed: (open: boolean) => void } => ({
  allow: (open, reason) =>
    scope.emit(`ux:before-${open ? 'open' : 'close'}`, { reason }, { cancelable: true }),
  changed: (open) => void scope.emit(`ux:${open ? 'open' : 'close'}`),
});

/** Public methods, which take no arguments: they may be used as listeners. */
export const overlayApi = ({ show, hide, isOpen }: Omit<OverlayApi, 'toggle'>): OverlayApi => ({
  show: () => show(),
  hide: () => hide(),
  toggle: () => (isOpen() ? hide() : show()),
  isOpen,
});

/** Call the result on every render. It opens or closes the overlay when the `open` option changes. */
export function followOpen(
  scope: Pick<Scope, 'element' | 'attr' | 'connected'>,
  api: OverlayApi,
): (open: boolean) => void {
  const isCopy = scope.element.hasAttribute(SEEN);
  let last: boolean | undefined;
  return (open) => {
    const hasChanged = open !== (last ?? (isCopy && open));
    last = open;
    if (open) scope.attr(scope.element, SEEN, '', 'persist');
    // Once the rest of the markup is connected, and listeners can call the methods.
    if (hasChanged) queueMicrotask(() => scope.connected && (open ? api.show() : api.hide()));
  };
}

export const closeButton = (className: string): HTMLButtonElement =>
  h('button', { class: className, 'gx-dismiss': '', 'aria-label': say('close') });
