import type { Scope } from '../../../core/scope.ts';

/**
 * Carries state through a snapshot. The markup holds only a ticket, so typing rewrites no
 * attribute, and nothing that the user entered ends up in a history cache.
 */

const MAX_KEPT = 2000;

const kept = new Map<string | null, unknown>();

/** What the original of this copy had when it left the page. Only one copy gets it. */
export function recall<T>(element: Element, marker: string): T | undefined {
  const ticket = element.getAttribute(marker);
  const value = kept.get(ticket);
  kept.delete(ticket);
  return value as T | undefined;
}

export function keep(scope: Scope, marker: string, current: () => unknown): void {
  const { element } = scope;
  // Random, since a snapshot may come from an earlier visit.
  const ticket = element.getAttribute(marker) ?? Math.random().toString(36).slice(2);
  scope.attr(element, marker, ticket, 'persist');
  scope.cleanup(() => {
    kept.set(ticket, current());
    if (kept.size > MAX_KEPT) kept.delete(kept.keys().next().value!);
  });
}
