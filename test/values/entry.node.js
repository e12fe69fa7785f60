import assert from 'node:assert/strict';
import { test } from 'node:test';
import { editableEntry, readSentEntry, readTypedEntry } from '../../src/values/format/entry.ts';
import { format } from '../../src/values/format/index.ts';
import { seeded } from '../support/random.js';

const euros = (locale) => ({ format: 'currency', currency: 'EUR', locale });
const number = (locale) => ({ format: 'number', locale });

test('what a person types is read in their language first', () => {
  for (const [locale, typed, expected] of [
    ['de', '1.200', '1200'],
    ['de', '1,200', '1.200'],
    ['de', '-1.200', '-1200'],
    ['de', '1.200,50', '1200.50'],
    ['de', '12,50 €', '12.50'],
    ['de', 'EUR 12', '12'],
    ['de', '12,-', '12'],
    ['de', '12.50', '12.50'],
    ['de', '0.200', '0.200'],
    ['de', ',5', '0.5'],
    ['de', '1.200,', '1200'],
    ['de', '1,234.56', '1234.56'],
    ['de-AT', '1.200', '1200'],
    ['de-CH', "1'200.50", '1200.50'],
    ['es', '1.200', '1200'],
    ['fr', '1 200,5', '1200.5'],
    ['fr', '1.5', '1.5'],
    ['en', '1,200', '1200'],
    ['en', '1.200', '1.200'],
    ['en', '+007', '7'],
    ['en', '(75.00)', '-75.00'],
    ['en', '1.5e3', '1500'],
    ['en', '25e-4', '0.0025'],
    ['en', '-0', '0'],
    ['en-IN', '1,20,000', '120000'],
    ['ar-EG', '١٢٫٥', '12.5'],
    ['ja', '１２００', '1200'],
  ]) {
    assert.equal(readTypedEntry(typed, euros(locale)), expected, `${typed} in ${locale}`);
  }
});

test('what is no number, or could be two, is refused', () => {
  for (const [locale, typed] of [
    ['de', 'zwölf'],
    ['de', '12 Stück'],
    ['de', '1,2,3'],
    ['de', '1,5,'],
    ['de', '1.20.0'],
    ['de', '-'],
    ['de', ','],
    ['de', '1 2'],
    ['de', '10+5'],
    ['de', '5%'],
    ['de', '$12'],
    ['de', '12 CHF'],
    ['fr', '1.200'],
    ['de-CH', '1,200'],
    ['en', '1e999'],
  ]) {
    assert.equal(readTypedEntry(typed, euros(locale)), undefined, `${typed} in ${locale}`);
  }
});

test('what a server sends is read in machine form first', () => {
  const read = (text) => readSentEntry(text, euros('de'));
  assert.deepEqual(['1.200', '5.250', '1.200,50', '12,50 €', 'n/a'].map(read), [
    '1.200',
    '5.250',
    '1200.50',
    '12.50',
    undefined,
  ]);
});

test("a sign converts to the field's own unit", () => {
  const percent = { format: 'percent', locale: 'de' };
  const cents = { ...euros('de'), type: 'cents' };
  assert.deepEqual(
    [
      readTypedEntry('15,5 %', percent),
      readTypedEntry('15,5 %', { ...percent, type: 'percentage' }),
      readTypedEntry('0,155', percent),
      readTypedEntry('12,50 €', cents),
      readTypedEntry('1250', cents),
    ],
    ['0.155', '15.5', '0.155', '1250', '1250'],
  );
});

test('a number survives being shown, edited and typed again in any language', () => {
  const random = seeded(14);
  const locales = 'en de de-AT de-CH fr es it pt-BR pt-PT nl sv pl ru tr hi ar-EG fa he ja'.split(
    ' ',
  );
  for (let run = 0; run < 3000; run++) {
    const locale = random.pick(locales);
    const decimals = random.integer(0, 3);
    const whole = random.integer(0, 10 ** random.integer(1, 9));
    const digits = ((random.pick([1, 1, -1]) * whole) / 10 ** decimals + 0).toFixed(decimals);
    const edited = editableEntry(digits, locale);
    const shown = format('number', digits, { locale, decimals });
    const readings = [
      readTypedEntry(edited, number(locale)),
      readSentEntry(edited, number(locale)),
      readTypedEntry(shown, number(locale)),
    ];
    assert.deepEqual(
      readings,
      [digits, digits, digits],
      `${digits} in ${locale}: ${edited}, ${shown}`,
    );
  }
});

test('any text is refused or gives a plain number', () => {
  const random = seeded(15);
  const pieces = [...'0012345.,,. -+e%€()', "'", '000'];
  for (let run = 0; run < 20_000; run++) {
    const typed = random.text(pieces, 8);
    const digits = readTypedEntry(typed, number(random.pick(['en', 'de', 'fr', 'de-CH'])));
    if (digits === undefined) continue;
    assert.ok(Number.isFinite(+digits), typed);
    if (!typed.includes('e')) assert.match(digits, /^-?(0|[1-9]\d*)(\.\d+)?$/, typed);
  }
});
