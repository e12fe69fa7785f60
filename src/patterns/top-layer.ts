import type { Scope } from '../core/scope.ts';

/**
 * Lifts an element above the page, out of whatever clips or transforms it, or lets it down.
 * In a browser without popovers it stays a fixed element.
 */
export function setTopLayer(scope: Pick<Scope, 'attr'>, element: HTMLElement, on: boolean): void {
  if (!element.showPopover) return;
  // Taking the attribute away hides it.
  scope.attr(element, 'popover', on ? 'manual' : undefined);
  if (on && element.isConnected && !element.matches(':popover-open')) element.showPopover();
}
