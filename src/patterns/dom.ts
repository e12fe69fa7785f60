import { shared } from '../core/shared.ts';

/** Builds an element. A button never submits a form unless told to. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (tag === 'button') element.setAttribute('type', 'button');
  for (const name in attributes) element.setAttribute(name, attributes[name]!);
  element.append(...children);
  return element;
}

const ids = shared('ids', () => ({ last: 0 }));

/** An id that nothing on the page has, not even a snapshot from an earlier visit. */
export function uniqueId(): string {
  while (document.getElementById(`gx-${++ids.last}`));
  return `gx-${ids.last}`;
}

/** The element's id. It gets one for the life of the connection if it has none. */
export function ensureId(
  scope: { attr(element: Element, name: string, value: string): void },
  element: Element,
): string {
  if (!element.getAttribute('id')) scope.attr(element, 'id', uniqueId());
  return element.getAttribute('id')!;
}

export const isRtl = (element: Element): boolean => getComputedStyle(element).direction === 'rtl';

/** Safari sends the key that ends a composition after it, and marks it only by the old code. */
export const isComposing = (event: KeyboardEvent): boolean =>
  event.isComposing || event.keyCode === 229;

export const prefersReducedMotion = (): boolean =>
  matchMedia('(prefers-reduced-motion: reduce)').matches;

/** How Tailwind and Bootstrap pages hide an element. */
export const HIDING_CLASSES = ['hidden', 'd-none'];

export const isShown = (element: Element): boolean =>
  element.getClientRects().length > 0 && getComputedStyle(element).visibility === 'visible';
