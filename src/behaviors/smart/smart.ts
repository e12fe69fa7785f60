import { behavior } from '../../core/behavior.ts';
import { moduleConfig } from '../../core/config.ts';
import { ValidationError } from '../../core/errors.ts';
import { localeOf } from '../../core/locale.ts';
import { FormattedValue } from '../../patterns/formatted-value.ts';
import { detect, TYPES, type Detection } from './detect.ts';

export interface SmartSettings {
  /** The least confidence that formats, for elements without a threshold of their own. */
  threshold?: number;
  /** Where detections below the threshold go. */
  logTarget?: 'console' | ((detection: Detection, element: Element) => void) | null;
}

export const settings: SmartSettings = {};

function parseTypes(value: unknown): string[] | undefined {
  const types = String(value)
    .toLowerCase()
    .match(/[^\s,]+/g) ?? ['all'];
  if (types.includes('all')) return TYPES;
  return types.every((type) => TYPES.includes(type)) ? types : undefined;
}

function detectOnPage(text: string, locale: string, types?: string[]): Detection {
  const { currency, timeZone } = (moduleConfig('fx') ?? {}) as Record<string, string>;
  try {
    return detect(text, { locale, currency, timeZone }, types);
  } catch (error) {
    // No schema has checked these two settings, and this is how Intl refuses them.
    throw error instanceof RangeError ? new ValidationError(error.message) : error;
  }
}

/** Works out what kind of value the text is, and formats it when sure enough. */
export const smart = behavior({
  name: 'smart',
  prefix: 'fx',
  namespace: 'smart',
  options: {
    /** The least confidence, 0 to 100, at which the text is formatted. By default 75. */
    threshold: { type: 'number', min: 0, max: 100 },
    /** Comma-separated types to consider. By default `all`. */
    types: { type: 'string', parse: parseTypes },
    /** Language tag. By default the nearest `lang`. */
    locale: { type: 'string' },
    /** The raw value, in place of the text. */
    value: { type: 'string' },
  },
  connect(scope) {
    const { element } = scope;
    const value = new FormattedValue(scope);
    let logged: string | undefined;

    scope.render(() => {
      const page = { ...moduleConfig('sx'), ...settings };
      const { threshold = page.threshold ?? 75, types, locale } = scope.options;
      const raw = value.read(scope.options.value);
      const found = detectOnPage(raw, localeOf(element, 'fx', locale), types);
      const applies = found.confidence > 0 && found.confidence >= threshold;

      value.show(applies ? found.text : undefined);
      scope.attr(element, 'data-smart-detected', raw ? found.type : undefined);
      scope.attr(element, 'data-smart-confidence', raw ? found.confidence : undefined);
      scope.attr(element, 'data-smart-applied', applies || undefined);
      scope.attr(element, 'data-smart-fallback', (!!raw && !applies) || undefined);

      if (applies || !raw || !page.logTarget || logged === raw) return;
      logged = raw;
      if (typeof page.logTarget === 'function') page.logTarget(found, element);
      else console.log(`genX smart: "${raw}" is ${found.type} at ${found.confidence}`, element);
    });
  },
});
