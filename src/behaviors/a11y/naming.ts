import type { Scope } from '../../core/scope.ts';
import { sent } from '../../patterns/sent.ts';

export const CONTROL =
  'input:not([type=hidden],[type=submit],[type=reset],[type=button],[type=image]),select,textarea';

export const HEADING = 'h1,h2,h3,h4,h5,h6,[role=heading]';

export const hasText = (node?: Node | null): boolean => !!node?.textContent?.trim();

/** `user[first_name]` and `firstName` both end in "first name". */
export function humanize(identifier: string): string {
  const words = identifier
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
  return words.charAt(0).toUpperCase() + words.slice(1).toLowerCase();
}

/** Names an element, unless its author has done so in ARIA. */
export function fillLabel(scope: Scope, element: Element, label: string | undefined): void {
  const isNamed = sent(element, 'aria-labelledby') !== null;
  scope.attr(element, 'aria-label', (!isNamed && label) || undefined, 'fill');
}

/** The element says nothing by itself, so that a role takes nothing from it. */
export const isGeneric = (element: Element): boolean =>
  element.matches('div,span,p,i,b,em,strong,small,abbr,time,data') ||
  element.localName.includes('-');
