import type { Module } from './behavior.ts';
import { config } from './config.ts';
import { ENTRY_CLASSES } from './entries.ts';
import { ParseError } from './errors.ts';
import { normalKey, parseJson, type RawConfig } from './options.ts';

const MAX_JSON_LENGTH = 1_000_000;

const CLASS = RegExp(`(?:^|\\s)(${Object.keys(ENTRY_CLASSES).join('|')})-(\\S+)`, 'g');

export const mayHaveEntryClass = (element: Element): boolean =>
  (element.getAttribute('class') ?? '').search(CLASS) >= 0;

/** Calls back with the module and the rest of the name, for each class that names a behavior. */
export function eachEntryClass(
  element: Element,
  found: (prefix: string, words: string) => void,
): void {
  if (!mayHaveEntryClass(element) || config().classNotation === false) return;
  for (const [, classPrefix, words] of element.getAttribute('class')!.matchAll(CLASS)) {
    const [prefix, names, foreign] = ENTRY_CLASSES[classPrefix!]!;
    if (names.test(words!) && !(foreign && element.matches(foreign))) found(prefix, words!);
  }
}

/** Names positional values. Empty places are skipped, and the last name takes what is left over. */
export function byPosition(text: string, separator: string, names: readonly string[]): RawConfig {
  const values = text.split(separator);
  const raw: RawConfig = {};
  names.forEach((name, index) => {
    const value = index < names.length - 1 ? values[index] : values.slice(index).join(separator);
    if (value) raw[normalKey(name)] = value;
  });
  return raw;
}

/** Merges the four notations. From weakest to strongest: class, verbose, colon, JSON. */
export function readConfig(element: Element, module: Module): RawConfig {
  const start = module.prefix + '-';
  const names = element.getAttributeNames();
  const raw = names.includes('class') ? readClasses(element, module) : {};
  let colon: RawConfig | undefined;

  for (let at = 0; at < names.length; at++) {
    const attribute = names[at]!;
    if (!attribute.startsWith(start)) continue;
    const name = attribute.slice(start.length);
    const value = element.getAttribute(attribute)!;
    const order = value.includes(':') && module.colon?.[name];
    if (Array.isArray(order)) {
      colon = { ...colon, ...byPosition(value, ':', [name, ...(order as string[])]) };
    } else raw[normalKey(name)] = value;
  }
  if (colon) Object.assign(raw, colon);
  return raw.opts ? withJson(raw, start + 'opts') : raw;
}

function readClasses(element: Element, module: Module): RawConfig {
  const raw: RawConfig = {};
  eachEntryClass(element, (prefix, words) => {
    if (prefix === module.prefix) Object.assign(raw, module.fromClass?.(words, element));
  });
  return raw;
}

/** Lays the JSON in the `opts` key over the other keys. */
export function withJson(raw: RawConfig, attribute: string): RawConfig {
  if (!raw.opts) return raw;
  const text = raw.opts as string;
  if (text.length > MAX_JSON_LENGTH) throw new ParseError('too long', { attribute });
  const json = parseJson(text);
  if (json !== Object(json) || Array.isArray(json)) {
    throw new ParseError('not a JSON object', { attribute });
  }
  return { ...raw, ...withNormalKeys(json as object) };
}

export const withNormalKeys = (values: object): RawConfig =>
  Object.fromEntries(Object.entries(values).map(([key, value]) => [normalKey(key), value]));
