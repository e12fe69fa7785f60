import { hasSameEntries } from './same.ts';

const CACHE_LIMIT = 200;

/** Remembers results by their arguments. `Intl` objects are slow to make and quick to use. */
export function cached<Args extends unknown[], Result>(
  make: (...args: Args) => Result,
): (...args: Args) => Result {
  const results = new Map<unknown, Result>();
  return (...args) => {
    const key = args.length > 1 ? JSON.stringify(args) : args[0];
    if (!results.has(key)) {
      if (results.size >= CACHE_LIMIT) results.clear();
      results.set(key, make(...args));
    }
    return results.get(key)!;
  };
}

/** `pt_BR` is `pt-BR`; what is not a language tag is undefined. */
export const canonicalLocale = cached((tag: unknown): string | undefined => {
  try {
    return Intl.NumberFormat.supportedLocalesOf((tag as string).trim().replace(/_/g, '-'))[0];
  } catch {
    return undefined;
  }
});

type Locale = string | undefined;

function cachedFormat<Options extends object, Format>(
  make: (locale: Locale, options: Options) => Format,
): (locale: Locale, options: Options) => Format {
  const lookUp = cached(make);
  let last: [Locale, Options, Format] | undefined;
  return (locale, options) => {
    // Neighbouring values mostly share a format, and comparing is far cheaper than making a key.
    if (!last || locale !== last[0] || !hasSameEntries(options, last[1])) {
      last = [locale, options, lookUp(locale, options)];
    }
    return last[2];
  };
}

export const numberFormat = cachedFormat(
  (locale, options: Intl.NumberFormatOptions) => new Intl.NumberFormat(locale, options),
);

export const dateFormat = cachedFormat(
  (locale, options: Intl.DateTimeFormatOptions) => new Intl.DateTimeFormat(locale, options),
);
