import { ledger } from '../core/ledger.ts';

/** An attribute as the page wrote it, whatever a behavior has made of it since. */
export function sent(element: Element, name: string): string | null {
  const entry = ledger.get(element)?.get(name);
  return entry ? (entry.original ?? null) : element.getAttribute(name);
}

/** Whether the page itself gave the element this class. */
export function hasSentClass(element: Element, name: string): boolean {
  const entry = ledger.get(element)?.get('class ' + name);
  return entry ? entry.original != null : element.classList.contains(name);
}
