import type { Scope } from '../../../core/scope.ts';

/** While a pointer is held down, the scopes that wait for it to be let go. */
let waiting: Set<Scope> | undefined;
let isWatching = false;
let timer: ReturnType<typeof setTimeout> | undefined;

function press(): void {
  clearTimeout(timer);
  waiting ??= new Set();
}

function release(): void {
  if (!waiting) return;
  clearTimeout(timer);
  timer = setTimeout(() => {
    const scopes = waiting;
    waiting = undefined;
    scopes?.forEach((scope) => scope.update());
  });
}

function releaseSelect({ target }: Event): void {
  if (target instanceof HTMLSelectElement) release();
}

/** Once for the page, however many forms ask. */
export function watchPresses(): void {
  if (isWatching) return;
  isWatching = true;
  // After a tap, the mouse events that move the focus follow the pointer's.
  for (const type of ['pointerdown', 'mousedown']) addEventListener(type, press, true);
  // A select's list and a context menu swallow the release, so what comes of them counts too.
  for (const type of ['pointerup', 'mouseup', 'pointercancel', 'contextmenu', 'keyup']) {
    addEventListener(type, release, true);
  }
  addEventListener('input', releaseSelect, true);
}

/**
 * Whether a pointer is held down; the scope then renders once it is let go. A message that came or
 * went in between would move the button away, and the click would be lost.
 */
export const waitsForRelease = (scope: Scope): boolean => !!waiting?.add(scope);
