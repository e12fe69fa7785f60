import type { Scope } from '../core/scope.ts';

/** Stops an event before the page's own listeners, htmx's included, can act on it. */
export function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/**
 * Makes a button deaf while `isInactive` holds. Unlike `disabled`, this leaves it its focus, and
 * its name and value in a form that is being sent. Enter in a field arrives as a click too.
 */
export function ignoreClicks(
  scope: Pick<Scope, 'element' | 'on'>,
  isInactive: () => boolean,
): void {
  scope.on(scope.element, 'click', (event) => isInactive() && swallow(event), { capture: true });
}
