import type { Scope } from '../core/scope.ts';

/** Whether the viewport is at least this many pixels wide, as a media query sees it. */
export const isAtLeast = (width: number): boolean => matchMedia(`(min-width:${width}px)`).matches;

/** Renders when the viewport's width changes. On a phone, scrolling alone changes its height. */
export function renderOnWidthChange(scope: Pick<Scope, 'on' | 'update'>): void {
  let width = innerWidth;
  scope.on(window, 'resize', () => {
    if (width === innerWidth) return;
    width = innerWidth;
    scope.update();
  });
}
