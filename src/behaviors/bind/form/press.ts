import type { Scope } from '../../../core/scope.ts';

/**
 * Tells whether a pointer is held down, and renders once it is let go. A message that came or went
 * in between would move the button away, and the click would be lost.
 */
export function watchPress(scope: Scope): () => boolean {
  let isPressed = false;
  let cancel: (() => void) | undefined;
  const listen = (types: string[], listener: () => void): void =>
    types.forEach((type) => scope.on(window, type, listener, { capture: true }));

  // After a tap, the mouse events that move the focus follow the pointer's.
  listen(['pointerdown', 'mousedown'], () => {
    cancel?.();
    isPressed = true;
  });
  const release = (): void => {
    if (!isPressed) return;
    cancel?.();
    cancel = scope.timeout(() => {
      isPressed = false;
      scope.update();
    });
  };
  // A select's list and a context menu swallow the release, so what comes of them counts too.
  listen(['pointerup', 'mouseup', 'pointercancel', 'contextmenu', 'keyup'], release);
  scope.on(window, 'input', ({ target }) => target instanceof HTMLSelectElement && release());
  return () => isPressed;
}
