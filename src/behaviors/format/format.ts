import { behavior } from '../../core/behavior.ts';
import { localeOf } from '../../core/locale.ts';
import type { Scope } from '../../core/scope.ts';
import { FormattedValue } from '../../patterns/formatted-value.ts';
import { readMoment } from '../../values/format/dates.ts';
import { formatters } from '../../values/format/index.ts';
import type { FormatOptions } from '../../values/format/types.ts';
import { refreshAfter } from './clock.ts';
import { options } from './options.ts';

const HOUR = 36e5;

const SECRET = /^(ssn|creditcard)$/i;
const SMART = /^smart$/i;

export const isSecret = (format = ''): boolean => SECRET.test(format);

export const isSmart = (format: unknown): boolean => SMART.test(format as string);

let last: [options: object, settings: FormatOptions] | undefined;

/** Elements with the same options share one object, and so can share its copy. */
function withLocale(options: FormatOptions, locale: string): FormatOptions {
  if (last?.[0] !== options || last[1].locale !== locale) last = [options, { ...options, locale }];
  return last[1];
}

/** The text for a raw value. Undefined when there is none, or after reporting why there cannot be. */
export function formatted(scope: Scope<typeof options>, raw: string): string | undefined {
  const { format = '', locale, type } = scope.options;
  const name = format.trim().toLowerCase();
  const formatter = formatters.get(name);
  if (!formatter) return void scope.report('format', `unknown format "${format}"`);
  if (!raw) return undefined;

  const settings = withLocale(scope.options, localeOf(scope.element, 'fx', locale));
  let text: string | undefined;
  try {
    text = formatter(raw, settings);
  } catch (error) {
    // What a page's own format throws must not open the breaker for all the others.
    return void scope.report('format', `${name}: ${String(error)}`);
  }
  if (text == null) {
    const value = isSecret(name) ? 'the value' : `"${raw.slice(0, 80)}"`;
    return void scope.report('format', `cannot read ${value} as ${name}`);
  }
  if (name === 'relative') {
    const moment = readMoment(raw, { locale: settings.locale, type });
    // Within a day it may be a matter of seconds, whatever zone the value is in.
    refreshAfter(scope, Math.abs((moment?.time ?? 0) - Date.now()) < 24 * HOUR ? 0 : 30_000);
  }
  // A page's own format may return a number, which would never equal the text that shows it.
  return String(text);
}

/** Shows a raw value from the server as a formatted number, date or text. */
export const formatText = behavior({
  name: 'format',
  prefix: 'fx',
  options,
  quiet: true,
  connect(scope) {
    const value = new FormattedValue(scope);
    scope.render(() =>
      value.show(formatted(scope, value.read(scope.options.value)), isSecret(scope.options.format)),
    );
  },
});
