import { behavior } from '../../core/behavior.ts';
import { localeOf } from '../../core/locale.ts';
import type { Scope } from '../../core/scope.ts';
import { sent } from '../../patterns/sent.ts';
import { readDate } from '../../values/date.ts';
import { dateFormat, numberFormat } from '../../values/intl.ts';
import { isCurrencyCode, readNumber } from '../../values/number.ts';
import { fillLabel, humanize, isGeneric } from './naming.ts';
import { spokenOptions } from './options.ts';

const CODES: Record<string, string> = { $: 'USD', '€': 'EUR', '£': 'GBP', '¥': 'JPY', '₹': 'INR' };

/** Icon sets put styles and sizes under the same prefix as their names. */
const ICON_CLASS =
  /(?:^|\s)(?:icon|fa|bi|mdi|ti|ph|glyphicon|lucide)-(?!(?:solid|regular|light|thin|brands|sharp|duotone|fw|spin|2?xs|sm|lg|2?xl|\d+x)(?:\s|$))([\w-]+)/;

function iconIn(element: Element): string | undefined {
  const classes = [element, ...element.querySelectorAll('[class]')].map((node) =>
    node.getAttribute('class'),
  );
  return ICON_CLASS.exec(classes.join(' '))?.[1];
}

function sayAmount(text: string, locale: string, code?: string): string | undefined {
  const amount = readNumber(text, locale);
  const sign = amount?.currency ?? '';
  const currency = code?.toUpperCase() ?? CODES[sign] ?? sign;
  if (!amount || !isCurrencyCode(currency)) return undefined;
  const style = { style: 'currency', currency, currencyDisplay: 'name' } as const;
  return numberFormat(locale, style).format(+amount.digits);
}

function sayDate(text: string, locale: string): string | undefined {
  const date = readDate(text, locale);
  if (!date) return undefined;
  return dateFormat(locale, {
    dateStyle: date.dayless ? undefined : 'long',
    timeStyle: date.kind === 'day' ? undefined : 'short',
    timeZone: date.kind === 'instant' ? undefined : 'UTC',
  }).format(date.time);
}

function spoken({ element, options }: Scope<typeof spokenOptions>): string | undefined {
  const { type, value, currency } = options;
  const locale = localeOf(element, 'ax');
  const content = element.textContent.trim();
  const text = value ?? element.getAttribute('datetime') ?? content;
  const readers = {
    icon: () => humanize(options.icon ?? ((type || !content ? iconIn(element) : '') || '')),
    abbreviation: () => (type || element.matches('abbr') ? (value ?? element.title) : undefined),
    currency: () =>
      sayAmount(text, locale, currency) ?? (type && sayAmount(text, locale, currency ?? 'USD')),
    date: () => sayDate(text, locale),
  };
  if (type) return readers[type]();
  return readers.icon() || readers.abbreviation() || readers.currency() || readers.date() || value;
}

/** Names an element. Without a label, it spells out an icon, an abbreviation, an amount or a date. */
export const label = behavior({
  name: 'a11y-label',
  prefix: 'ax',
  options: spokenOptions,
  connect(scope) {
    const { element } = scope;
    scope.render(() => {
      const name = scope.options.label || spoken(scope);
      fillLabel(scope, element, name);
      // Screen readers pass over the name of an element that has no role.
      const needsRole = name && (isGeneric(element) || element.matches('svg'));
      const hasContent =
        sent(element, 'tabindex') ??
        element.querySelector('a,button,input,select,textarea,p,div,li');
      scope.attr(element, 'role', needsRole ? (hasContent ? 'group' : 'img') : undefined, 'fill');
    });
  },
});
