/**
 * A header carries printable ASCII and nothing else. Each kind of value has its own escapes for the
 * rest, which the browser undoes; a line break is escaped like any other character.
 */

const hex = (code: number, digits: number): string => code.toString(16).padStart(digits, '0');

export const jsonValue = (value: unknown): string =>
  JSON.stringify(value).replace(/[^ -~]/g, (unit) => '\\u' + hex(unit.charCodeAt(0), 4));

/** Leaves existing percent-escapes alone, so that an encoded URL is not encoded twice. */
export const urlValue = (url: string | URL): string =>
  String(url).replace(/[^!-~]+/g, (text) =>
    Array.from(new TextEncoder().encode(text), (byte) => '%' + hex(byte, 2).toUpperCase()).join(''),
  );

/** For a CSS selector, or a swap style that may hold one. */
export const selectorValue = (selector: string): string =>
  selector
    .replace(/[\t\n\f\r]/g, ' ')
    // CSS takes one space after an escape as its end, so a combinator there needs a second.
    .replace(
      /([^ -~])( ?)/gu,
      (_, character: string, space: string) =>
        '\\' + hex(character.codePointAt(0)!, 6) + space + space,
    )
    .trim();

/** Event payloads by name. Undefined is an event without one. */
export type Triggers = Map<string, unknown>;

export function triggersValue(triggers: Triggers): string {
  const entries = [...triggers];
  return entries.every(([name, payload]) => payload === undefined && /^[\w:.-]+$/.test(name))
    ? [...triggers.keys()].join(', ')
    : jsonValue(Object.fromEntries(entries.map(([name, payload = {}]) => [name, payload])));
}

export function parseTriggers(value: string): Triggers {
  if (value.startsWith('{')) return new Map(Object.entries(JSON.parse(value) as object));
  return new Map(namesIn(value).map((name) => [name, undefined]));
}

const namesIn = (list: string): string[] => list.match(/[^\s,]+/g) ?? [];

/** Joins `Vary` values, without repeats. */
export function varyValue(...lists: string[]): string {
  const names = new Map(lists.flatMap(namesIn).map((name) => [name.toLowerCase(), name]));
  return names.has('*') ? '*' : [...names.values()].join(', ');
}
