/** One option of a behavior. Its description is the doc comment above it in the schema. */
export interface Option {
  /** A list means one of these values, in any case. */
  type: 'string' | 'number' | 'boolean' | 'json' | readonly string[];
  default?: unknown;
  min?: number;
  max?: number;
  integer?: boolean;
  /** Replaces the type's own reading. Returns undefined for a value that it refuses. */
  parse?: (value: unknown) => unknown;
}

export type Schema = Record<string, Option>;

type ValueOf<O extends Option> = O extends { parse: (value: unknown) => infer Parsed }
  ? Exclude<Parsed, undefined>
  : O['type'] extends readonly (infer Choice)[]
    ? Choice
    : O['type'] extends 'string'
      ? string
      : O['type'] extends 'number'
        ? number
        : O['type'] extends 'boolean'
          ? boolean
          : unknown;

export type Options<S extends Schema> = {
  -readonly [K in keyof S]: S[K] extends { default: unknown }
    ? ValueOf<S[K]>
    : ValueOf<S[K]> | undefined;
};

/** Unparsed option values by normal key. */
export type RawConfig = Record<string, unknown>;

/** `activeClass`, `activeclass` and `active-class` are one key. */
export const normalKey = (name: string): string => name.replace(/[-_]/g, '').toLowerCase();

export const kebabCase = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase();

export const isOn = (value: unknown): boolean =>
  value != null && value !== 0 && !/^\s*false\s*$/i.test(value as string);

/** The typed value, undefined when it is refused, or null when it counts as not given. */
export function parseOption(option: Option, value: unknown): unknown {
  const { type, min = -Infinity, max = Infinity } = option;
  if (value == null) return null;
  if (option.parse) return option.parse(value);
  if (type === 'boolean') return isOn(value);
  if (typeof value === 'object') return type === 'json' ? value : undefined;

  const text = `${value as string}`;
  if (type === 'string') return text;
  if (!text.trim()) return null;
  if (type === 'json') return parseJson(text);
  if (type !== 'number') return type.find((choice) => normalKey(choice) === normalKey(text.trim()));
  const number = +text;
  const fits = isFinite(number) && number >= min && number <= max;
  return fits && !(option.integer && number % 1) ? number : undefined;
}

export function parseJson(text: string): unknown {
  try {
    // A reviver is slow, and most text cannot spell the key that needs one.
    if (!/toString|\\u/.test(text)) return JSON.parse(text);
    // An object with a `toString` of its own would throw wherever it is turned into text.
    return JSON.parse(text, (key, value: unknown) => (key === 'toString' ? undefined : value));
  } catch {
    return undefined;
  }
}
