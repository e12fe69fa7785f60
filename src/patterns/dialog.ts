import type { Scope } from '../core/scope.ts';
import { shared } from '../core/shared.ts';
import { ensureId, isComposing } from './dom.ts';
import { watchFocus } from './focus-loss.ts';
import { bookmark, focusFirst, tabbables, trapFocus } from './focus-trap.ts';
import { hostGuests, isInGuest } from './guests/guests.ts';
import { isInView, scrollersAround } from './in-view.ts';
import { layersAbove, pushLayer, together, type DismissReason, type Layer } from './layers.ts';
import { lockScroll } from './scroll-lock.ts';
import { guestEvents, isNativeModal, layers, topModal } from './top-modal.ts';

type DialogScope = Pick<Scope, 'on' | 'cleanup' | 'attr'>;

interface ModalSettings {
  /** A `<dialog>` is shown and closed here. Any other element is the caller's to show first. */
  element(): HTMLElement;
  /** The user asks to leave: call `end` to let them. `native` says that it has closed already. */
  dismiss(reason: DismissReason | 'native'): void;
  /** What gets the focus when nothing has `autofocus`. By default, the first control. */
  initialFocus?(): HTMLElement | undefined;
  /** A selector of elements outside it that stay in use. */
  allow?(): string | undefined;
  /** On by default. */
  lockScroll?: boolean;
}

export interface Modal {
  /** Call it on every render: it shows a dialog again after a morph or a move, and finds the focus. */
  render(): void;
  /** Gives the page and the focus back. Also runs on disconnect. */
  end(): void;
}

const HEADING = 'h1,h2,h3,h4,h5,h6,[role=heading],.ux-modal__title';
const CAPTURE = { capture: true };
const STAY = { preventScroll: true };

const isNative = (element: HTMLElement): element is HTMLDialogElement => 'showModal' in element;

/**
 * Names a dialog, unless its author has: as the `host` around it is named, else by its first
 * heading, else by `fallback`.
 */
export function nameDialog(
  scope: DialogScope,
  dialog: HTMLElement,
  fallback?: string,
  host?: Element,
): void {
  const heading = [...dialog.querySelectorAll(HEADING)].find(
    (candidate) => candidate.closest('dialog,[role$=dialog]') === dialog,
  );
  const given = (name: string): string | undefined =>
    (host !== dialog && host?.getAttribute(name)) || undefined;
  const label = given('aria-label') ?? (heading ? undefined : fallback);
  scope.attr(dialog, 'aria-label', label, 'fill');
  const byHeading =
    heading && !dialog.hasAttribute('aria-label') ? ensureId(scope, heading) : undefined;
  scope.attr(dialog, 'aria-labelledby', given('aria-labelledby') ?? byHeading, 'fill');
}

/** Closes a `<dialog>` in whatever state a morph or a snapshot has left it. */
export function closeDialog(dialog: HTMLElement): void {
  if (dialog.localName !== 'dialog') return;
  if (!isNative(dialog)) return dialog.removeAttribute('open');
  // A morph that takes the attribute leaves the page blocked, and `close` would do nothing.
  if (isNativeModal(dialog)) dialog.toggleAttribute('open', true);
  if (isNativeModal(dialog)) dialog.close();
  else dialog.removeAttribute('open');
}

function showDialog(dialog: HTMLElement): void {
  closeDialog(dialog);
  if (isNative(dialog)) dialog.showModal();
  else if (dialog.localName === 'dialog') dialog.setAttribute('open', '');
}

/** While dialogs are shown anew, the focus passes through each, which is not the user's choice. */
const raising = shared('raisingDialogs', () => ({ isUnderway: false }));

function raiseFrom(layer: Layer): void {
  raising.isUnderway = true;
  try {
    for (const each of [layer, ...layersAbove(layer)]) each.raise?.();
  } finally {
    raising.isUnderway = false;
  }
}

/** Makes an element the page's modal: on the stack, with the focus in it and the page held still. */
export function beginModal(scope: DialogScope, settings: ModalSettings): Modal {
  const element = (): HTMLElement => settings.element();
  let shown = element();
  let lastFocus: (() => HTMLElement | undefined) | undefined;
  /** Its library looks after the focus then. Back on its field, the focus would open it again. */
  let isWithGuest = false;

  const noteFocus = (): void => {
    const active = document.activeElement;
    isWithGuest = isInGuest(active);
    if (element().contains(active) && !isWithGuest) lastFocus = bookmark(active!, element);
  };
  const focusInside = (...preferred: (HTMLElement | undefined)[]): void => {
    const autofocus = element().querySelectorAll<HTMLElement>('[autofocus]');
    if (!focusFirst([lastFocus?.()], STAY) && !focusFirst([...autofocus])) {
      focusFirst([...preferred, element()], STAY);
    }
    // There is no event when the browser had chosen the same element.
    noteFocus();
  };
  /** A control that is out of view would be pressed unseen by the Space that is meant to scroll. */
  const firstStops = (): HTMLElement[] => {
    const stops = tabbables(element());
    const first = settings.initialFocus?.() ?? stops[0];
    if (!first) return [];
    if (isInView(first, element())) return [first, ...stops];
    const text = scrollersAround(first, element()).pop();
    if (text && text !== element()) scope.attr(text, 'tabindex', 0, 'fill');
    return text ? [text] : [];
  };
  const show = (): void => {
    // Showing moves the focus, which must not count as the user's choice.
    const kept = lastFocus;
    showDialog((shown = element()));
    lastFocus = kept;
  };
  const layer: Layer = {
    element,
    modal: true,
    dismiss: (reason) => settings.dismiss(reason),
    raise() {
      show();
      focusInside();
    },
  };

  // First, since a menu that closes hands the focus to its button, which is then the opener.
  const pop = pushLayer(scope, layer);
  const opener = bookmark(document.activeElement ?? document.body);
  const leave = (): void => {
    const active = document.activeElement;
    const hasFocus = !active || active === document.body || element().contains(active);
    pop();
    closeDialog(element());
    if (hasFocus) opener()?.focus(STAY);
  };
  /** `cancel` also comes from file fields, and both events from dialogs within. */
  const onOwn = (type: string, listener: (event: Event) => void): (() => void) =>
    scope.on(document, type, (event) => event.target === element() && listener(event), CAPTURE);

  // WebKit cancels a dialog even for the Escape that only ends a composition, and every browser for
  // one that a guest has stopped on its way.
  let isEscapeSpent = false;
  const noteEscape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    isEscapeSpent = event.type === 'keydown' && (isComposing(event) || guestEvents.has(event));
  };

  const focus = watchFocus(scope);
  const end = together(
    scope,
    focus.stop,
    leave,
    ...(settings.lockScroll === false ? [] : [lockScroll(scope)]),
    // Before it shows, since its first field may open a popup on getting the focus.
    hostGuests(scope, { element, allow: () => settings.allow?.() }),
    trapFocus(scope, element),
    scope.on(document, 'focusin', () => {
      if (!raising.isUnderway) noteFocus();
    }),
    scope.on(document, 'keydown', noteEscape, CAPTURE),
    scope.on(document, 'keyup', noteEscape, CAPTURE),
    onOwn('cancel', (event) => {
      event.preventDefault();
      if (!isEscapeSpent) layers[layers.length - 1]!.dismiss('escape');
    }),
    onOwn('close', () => element().hasAttribute('open') || settings.dismiss('native')),
  );

  const prepare = (): void => scope.attr(element(), 'tabindex', -1, 'fill');
  prepare();
  // The page may have called `showModal` itself.
  if (!isNativeModal(shown) || !shown.hasAttribute('open')) show();
  // The browser has chosen a control by itself, and may have scrolled past the text before it.
  for (const box of scrollersAround(document.activeElement ?? shown, shown)) box.scrollTop = 0;
  focusInside(...firstStops());
  shown.querySelector('[autofocus]:focus')?.scrollIntoView({ block: 'nearest' });

  return {
    end,
    render() {
      const dialog = element();
      prepare();
      if (dialog.localName === 'dialog') {
        const isOpen = dialog.hasAttribute('open');
        const isModal = isNative(dialog) ? isNativeModal(dialog) : isOpen;
        // Where the browser cannot close it, only a morph takes the attribute.
        const hasClosed = dialog === shown && isNative(dialog) && !isOpen && !isModal;
        if (hasClosed) return settings.dismiss('native');
        if (!isOpen || !isModal) {
          scope.attr(dialog, 'gx-restored', '');
          raiseFrom(layer);
        }
      }
      if (focus.isLost() && !isWithGuest && topModal() === dialog) {
        if (!lastFocus?.()?.matches(':disabled')) focusInside();
      }
    },
  };
}
