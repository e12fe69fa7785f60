import type { Scope } from '../core/scope.ts';

/** Makes the element a navigation landmark unless it is in one or holds one, and names that. */
export function markNavigation(scope: Scope, label: string | undefined): void {
  const { element } = scope;
  const selector = 'nav,[role=navigation]';
  const inner = element.querySelector(selector);
  const outer = element.parentElement?.closest(selector);
  // A panel of tabs or of a stepper has its role from them.
  const isGeneric =
    /^div$|-/.test(element.localName) && !element.matches('[gx-panel=tab],[gx-panel=step]');
  const takesRole = isGeneric && !inner && !outer;
  scope.attr(element, 'role', takesRole ? 'navigation' : undefined, 'fill');
  const landmark = element.matches(selector) ? element : inner;
  if (landmark && !landmark.hasAttribute('aria-labelledby')) {
    scope.attr(landmark, 'aria-label', label, 'fill');
  }
}
