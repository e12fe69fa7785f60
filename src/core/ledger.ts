import { builtIn } from './built-in.ts';
import { parseJson } from './options.ts';
import { shared } from './shared.ts';

/**
 * Remembers the attributes, tokens and style properties that behaviors wrote, so that they can be
 * undone on disconnect, repaired after a morph, and taken out of a snapshot.
 *
 * A key is an attribute (`role`), a token of one (`class is-open`) or a property (`style top`).
 */

/** Holds the server's values as JSON, which is all that a copy of the element has to go by. */
export const ORIGINALS = 'gx-was';

/** `fill` gives way to the author's own value; `persist` stays in snapshots. */
export type WriteMode = 'fill' | 'persist' | undefined;

type Value = string | null;

interface Entry {
  owner: object;
  /** The owner before this one. */
  displaced?: object;
  mode: WriteMode;
  /** Undefined hands the key back to the author. */
  value: Value | undefined;
  original?: Value;
  applied?: Value;
}

export const ledger = shared('ledger', () => new WeakMap<Element, Map<string, Entry>>());

const marked = shared('marked', () => new WeakSet<Element>());

/** Whether someone else has taken the element's marker off, as only a morph would. */
export const isStripped = (element: Element): boolean =>
  marked.has(element) && !element.hasAttribute(ORIGINALS);

const styleOf = (element: Element): CSSStyleDeclaration => builtIn(element as HTMLElement, 'style');

const tokensOf = (element: Element, name: string): string[] =>
  element.getAttribute(name)?.match(/\S+/g) ?? [];

function read(element: Element, key: string): Value {
  const [name, part] = key.split(' ') as [string, string?];
  if (!part) return element.getAttribute(name);
  if (name === 'style') return styleOf(element).getPropertyValue(part) || null;
  return tokensOf(element, name).includes(part) ? '' : null;
}

function put(element: Element, key: string, value: Value): void {
  const [name, part] = key.split(' ') as [string, string?];
  if (part && name === 'style') {
    // Through the CSSOM, which a strict Content Security Policy allows.
    styleOf(element).setProperty(part, value);
    if (element.getAttribute(name)) return;
    value = null;
  } else if (part) {
    const others = tokensOf(element, name).filter((token) => token !== part);
    value = (value === null ? others : [...others, part]).join(' ') || null;
  }
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}

/** Brings the element in line with its entries. Whatever someone else wrote becomes the original. */
export function repair(element: Element): void {
  const entries = ledger.get(element);
  if (!entries) return;
  let originals: Record<string, Value> | undefined;
  entries.forEach((entry, key) => {
    const current = read(element, key);
    if (current !== entry.applied) entry.original = current;
    const { original = null, value = original, mode } = entry;
    const wanted = mode === 'fill' ? (original ?? value) : value;
    if (wanted !== current) put(element, key, wanted);
    entry.applied = read(element, key);
    if (entry.value === undefined) entries.delete(key);
    else if (wanted !== original && mode !== 'persist') (originals ??= {})[key] = original;
  });
  const marker = originals ? JSON.stringify(originals) : null;
  if (marker !== read(element, ORIGINALS)) put(element, ORIGINALS, marker);
  if (marker) marked.add(element);
  else marked.delete(element);
  if (!entries.size) ledger.delete(element);
}

export function write(
  owner: object,
  element: Element,
  key: string,
  value: Value | undefined,
  mode?: WriteMode,
): void {
  const entries = ledger.get(element) ?? new Map<string, Entry>();
  const entry = entries.get(key);
  if (value === undefined && entry?.owner !== owner) return;
  // Two behaviors that fill in one attribute would otherwise take turns for ever.
  if (mode === 'fill' && entry?.displaced === owner) return;
  if (entry?.owner === owner && entry.value === value && entry.applied === read(element, key))
    return;
  const displaced = entry?.owner === owner ? entry.displaced : entry?.owner;
  ledger.set(element, entries.set(key, { ...entry, owner, displaced, value, mode }));
  repair(element);
}

export function release(owner: object, element: Element): void {
  const entries = ledger.get(element);
  entries?.forEach((entry, key) => {
    if (entry.owner !== owner) return;
    // An element that left the page may come back, and then needs its saved state.
    if (entry.mode === 'persist' && !element.isConnected) entries.delete(key);
    else entry.value = undefined;
  });
  repair(element);
}

/** Takes a copy of an upgraded element back to what the server sent. */
export function restoreCopy(element: Element): void {
  if (ledger.has(element)) return;
  const originals = parseJson(read(element, ORIGINALS)!) ?? {};
  put(element, ORIGINALS, null);
  for (const [key, value] of Object.entries(originals as Record<string, Value>)) {
    // The marker is markup like any other, so it may not bring in a handler or a URL.
    if (/^(?!on|\S*(src|href|action))[a-z][\w-]*( \S+)?$/.test(key)) put(element, key, value);
  }
}
