import type { Scope } from '../core/scope.ts';
import { keepFromSubmitting } from './activation.ts';
import { ensureId, HIDING_CLASSES } from './dom.ts';
import { pushLayer, type DismissReason } from './layers.ts';
import css from './popup.css?inline';
import { follow, type Placement } from './position.ts';
import tokens from './tokens.css?inline';
import { setTopLayer } from './top-layer.ts';

export type PopupScope = Pick<
  Scope,
  | 'connected'
  | 'guard'
  | 'element'
  | 'on'
  | 'cleanup'
  | 'timeout'
  | 'attr'
  | 'token'
  | 'style'
  | 'release'
>;

/** For the `styles` of a behavior that has a popup. */
export const popupStyles = [tokens, css];

/** The functions are asked again on each use, so they follow options, late children and morphs. */
export interface PopupSettings {
  anchor(): HTMLElement | undefined;
  surface(): HTMLElement | undefined;
  /** `bottom-start` by default. */
  placement?(): Placement | undefined;
  /** Pixels between anchor and surface. */
  gap?: number;
  /** Called once it is open. What it returns is called before it closes. */
  whileOpen?(): (() => void) | undefined;
  /** Asked before each opening and closing. False refuses. */
  allow?(open: boolean, reason?: DismissReason): boolean;
  /** Told after each opening and closing. */
  changed?(open: boolean): void;
}

export interface Popup {
  isOpen: () => boolean;
  show: () => void;
  hide: (reason?: DismissReason) => void;
  /** Call it on every render. */
  render: () => void;
}

/** Pages hide a surface themselves, so that it does not flash before its script has come. */
function unhide(scope: PopupScope, surface: HTMLElement, isOpen: boolean): void {
  scope.attr(surface, 'hidden', null);
  for (const name of HIDING_CLASSES) scope.token(surface, name, isOpen ? false : undefined);
  if (!isOpen) scope.style(surface, 'display', undefined);
  else if (getComputedStyle(surface).display === 'none') scope.style(surface, 'display', 'block');
}

/** A surface that opens beside an anchor, in the top layer and on the stack. */
export function popup(scope: PopupScope, settings: PopupSettings): Popup {
  let pop: (() => void) | undefined;
  let endOpen: (() => void) | undefined;
  let unfollow: (() => void) | undefined;
  let followed: unknown[] = [];
  let marked: HTMLElement | undefined;

  function render(): void {
    const anchor = settings.anchor();
    const surface = settings.surface();
    if (marked && marked !== surface) scope.release(marked);
    marked = surface;
    if (pop && !(anchor && surface)) return close();
    if (surface) {
      scope.attr(surface, 'gx-popup', pop ? 'open' : 'closed');
      setTopLayer(scope, surface, !!pop);
      unhide(scope, surface, !!pop);
    }
    const placement = settings.placement?.() ?? 'bottom-start';
    const wanted = pop ? [anchor, surface, placement] : [];
    if (wanted.length === followed.length && wanted.every((it, at) => it === followed[at])) return;
    followed = wanted;
    unfollow?.();
    unfollow = pop && follow(scope, anchor!, surface!, placement, settings.gap ?? 6);
  }

  function close(): void {
    const leave = pop;
    // A listener may have closed it in the meantime.
    if (!leave) return;
    const hasFocus = marked?.contains(document.activeElement);
    pop = undefined;
    endOpen?.();
    leave();
    render();
    if (hasFocus) settings.anchor()?.focus({ preventScroll: true });
    settings.changed?.(false);
  }

  function hide(reason?: DismissReason): void {
    if (pop && settings.allow?.(false, reason) !== false) close();
  }

  function show(): void {
    if (pop || !settings.anchor() || !settings.surface()) return;
    // A listener may have opened it in the meantime.
    if (settings.allow?.(true) === false || pop) return;
    pop = pushLayer(scope, {
      element: () => settings.surface(),
      anchor: () => settings.anchor(),
      dismiss: hide,
    });
    render();
    endOpen = settings.whileOpen?.();
    settings.changed?.(true);
  }

  return { isOpen: () => !!pop, show, hide, render };
}

/** Tells assistive technology that a control opens a surface, and makes it a button if need be. */
export function describeTrigger(
  scope: PopupScope,
  trigger: HTMLElement,
  surface: HTMLElement,
  open: boolean,
  kind?: 'menu' | 'dialog',
  byHover?: boolean,
): void {
  scope.attr(trigger, 'aria-expanded', open);
  scope.attr(trigger, 'aria-controls', ensureId(scope, surface), 'fill');
  scope.attr(trigger, 'aria-haspopup', kind, 'fill');
  // Its click is not needed to open anything, so it still submits or leads somewhere.
  if (byHover && trigger.matches('button,a[href]')) return;
  keepFromSubmitting(scope, trigger);
  if (trigger.matches('button,input,[gx-ui=button],[gx-menu] *')) return;
  scope.attr(trigger, 'role', 'button', 'fill');
  if (!trigger.matches('a[href]')) scope.attr(trigger, 'tabindex', 0, 'fill');
}
