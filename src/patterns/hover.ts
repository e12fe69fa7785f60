import type { Popup, PopupScope } from './popup.ts';

/** Long enough for the pointer to cross the gap onto the popup. */
const LEAVE_MS = 120;

interface HoverSettings {
  enabled?(): boolean;
  /** Milliseconds of hovering before it shows. */
  delay?(): number | undefined;
}

/**
 * Shows a popup while the pointer or the focus is on the scope's element. The result does the same
 * for a surface that is not within the element.
 */
export function openOnHover(
  scope: PopupScope,
  popup: Popup,
  settings: HoverSettings,
): <Target extends HTMLElement>(target: Target) => Target {
  let hovered = false;
  let focused = false;
  let cancel: (() => void) | undefined;

  function follow(delay: number): void {
    cancel?.();
    if (settings.enabled?.() === false) return;
    const apply = (): void => (hovered || focused ? popup.show() : popup.hide());
    if (delay) cancel = scope.timeout(apply, delay);
    else apply();
  }

  function watch<Target extends HTMLElement>(target: Target): Target {
    scope.on(target, 'pointerenter', ({ pointerType }) => {
      // A tap shows it through the focus.
      if (pointerType === 'touch') return;
      hovered = true;
      follow(settings.delay?.() ?? 100);
    });
    scope.on(target, 'pointerleave', () => {
      hovered = false;
      follow(LEAVE_MS);
    });
    scope.on(target, 'focusin', ({ relatedTarget }) => {
      // Focus that a popup hands back on closing must not open it again.
      if ((relatedTarget as Element | null)?.closest('[gx-popup=closed]')) return;
      // After a click, it still goes with the pointer.
      focused = !hovered;
      follow(0);
    });
    scope.on(target, 'focusout', () => {
      focused = false;
      // Focus that lands outside closes it sooner, through the stack.
      if (!hovered && popup.isOpen()) follow(LEAVE_MS);
    });
    return target;
  }

  watch(scope.element);
  return watch;
}
