import { shared } from '../core/shared.ts';

/** `covered`: a modal opened above the layer, or the layer around it closed. */
export type DismissReason = 'escape' | 'outside' | 'covered';

/** Something that is open above the page. */
export interface Layer {
  /** The surface. Asked again on each use, since a morph may replace it. */
  element(): HTMLElement | undefined;
  /** The control that opens it. A press there is not outside. */
  anchor?(): HTMLElement | undefined;
  /** Keeps the user from the layers below. */
  modal?: boolean;
  /** Asks it to close. It may refuse. */
  dismiss(reason: DismissReason): void;
  /** Puts it on top again, after a layer below it had to be shown anew. */
  raise?(): void;
}

/** From bottom to top. Change it only through `layers.ts`. */
export const layers = shared('layers', (): Layer[] => []);

/** Escapes and presses that are meant for another library's popup, and close no layer. */
export const guestEvents = shared('guestEvents', () => new WeakSet<Event>());

/** Whether it is a `<dialog>` that the browser holds as a modal. */
export const isNativeModal = (element: Element): boolean =>
  CSS.supports('selector(:modal)')
    ? element.matches('dialog:modal')
    : element.matches('dialog[open]');

/** The modal that the user is in, ours or the page's own. Everything outside it is out of reach. */
export function topModal(): HTMLElement | undefined {
  const ours = layers.flatMap((layer) => (layer.modal && layer.element()) || []);
  const theirs = [...document.querySelectorAll('dialog')].filter(
    (dialog) => !ours.includes(dialog) && isNativeModal(dialog),
  );
  const top = ours.pop();
  // Only the focus tells which of two native modals is on top.
  const focused = [...theirs, top].filter((modal) => modal?.contains(document.activeElement));
  const innermost = focused.find(
    (modal) => !focused.some((o) => o !== modal && modal!.contains(o!)),
  );
  return innermost ?? (top?.isConnected ? top : theirs.pop());
}
