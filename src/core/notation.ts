import type { Module } from './behavior.ts';
import { config } from './config.ts';
import { ENTRY_CLASSES } from './entries.ts';
import { ParseError } from './errors.ts';
import { normalKey, parseJson, type RawConfig } from './options.ts';

const MAX_JSON_LENGTH = 1_000_000;

// The marks are classes themselves, since snapshots, morphs and htmx copy that attribute alone.
/** With the name of a class after it, this says that data put the class there: it starts nothing. */
export const FROM_DATA = 'gx-data:';
/** And this stands in for a class of the author's that data has taken off. */
export const TAKEN_BY_DATA = 'gx-sent:';

const CLASS = RegExp(
  `(?:^|\\s)(?:${TAKEN_BY_DATA})?(${Object.keys(ENTRY_CLASSES).join('|')})-(\\S+)`,
  'g',
);

/** Whether a class could start a behavior. */
export const isEntryClass = (name: string): boolean =>
  [...name.matchAll(CLASS)].some(([, prefix, words]) => ENTRY_CLASSES[prefix!]![1].test(words!));

export const mayHaveEntryClass = (element: Element): boolean =>
  (element.getAttribute('class') ?? '').search(CLASS) >= 0;

/** Calls back with the module and the rest of the name, for each class that names a behavior. */
export function eachEntryClass(
  element: Element,
  found: (prefix: string, words: string) => void,
): void {
  if (!mayHaveEntryClass(element) || config().classNotation === false) return;
  const classes = element.getAttribute('class')!;
  const marks = classes.includes(FROM_DATA) ? classes.split(/\s/) : undefined;
  for (const [, classPrefix, words] of classes.matchAll(CLASS)) {
    if (marks?.includes(`${FROM_DATA}${classPrefix!}-${words!}`)) continue;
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
