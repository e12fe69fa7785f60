import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readNumber } from '../../src/values/number.ts';
import { seeded } from '../support/random.js';

const valueOf = (...args) => {
  const number = readNumber(...args);
  return number && Number(number.digits);
};

test('forms that can be read only one way are the same in any locale', () => {
  // prettier-ignore
  const cases = {
    '1234.5': 1234.5, '1.234': 1.234, '.5': 0.5, '+7': 7, '1e3': 1000, '007': 7, '1,234.56': 1234.56,
    '1.234,56': 1234.56, '1,234,567': 1234567, '1.234.567': 1234567, '12,5': 12.5, '0,125': 0.125,
    '1234,567': 1234.567, '1 234,5': 1234.5, '1\u00a0234': 1234, '1\u202f234\u202f567,8': 1234567.8,
    "1'234.50": 1234.5, '1’234': 1234, '12,34,567.5': 1234567.5, '$1,200,000': 1200000, '$.99': 0.99,
    '-$40': -40, '$-40': -40, '($75)': -75, '(75.00)': -75, '$(75)': -75, '−12': -12, '12-': -12,
    '12,50 €': 12.5, 'EUR 12.50': 12.5, '12.50 USD': 12.5, 'R$ 1.234,50': 1234.5, 'Rs.500': 500,
    '120 kr.': 120, '€ 12,-': 12, '45.5%': 45.5, '%45': 45, '-3 %': -3, '١٢٣٫٥': 123.5, '१२३': 123,
    '１２３': 123, '\u200e-5': -5, ' 42\n': 42, '−1e3': -1000, '1,5E+10': 1.5e10,
    '－１，２３４．５': -1234.5, '５％': 5, '$5.00 CAD': 5,
  };
  for (const locale of ['en-US', 'de-DE', 'fr-FR']) {
    for (const [text, value] of Object.entries(cases))
      assert.equal(valueOf(text, locale), value, text);
  }
});

test('only an ambiguous form is settled by the locale', () => {
  assert.deepEqual([valueOf('1,234', 'en'), valueOf('1,234', 'de')], [1234, 1.234]);
  assert.deepEqual([valueOf('1.234 €', 'en'), valueOf('1.234 €', 'de')], [1.234, 1234]);
});

test('a known decimal mark outranks the locale and the machine form', () => {
  assert.deepEqual(
    ['1.234', '1,234', '1.5'].map((text) => valueOf(text, 'en', ',')),
    [1234, 1.234, 1.5],
  );
});

test('what is not wholly a number is refused', () => {
  // prettier-ignore
  const texts = [
    '', '-', '$', '12 apples', '12 PCS', 'N/A', '1.2.3', '1,23,4', '12 34', '1,234.5.6', '--5', '(5', '(-5)', '0x10',
    'Infinity', 'NaN', '1e999', '5%%', '$5%', '$5€', '50¢', '2024-03-15', '555-1234', '#12', '12#', '1/2', '192.168.1.1', '1'.repeat(201),
  ];
  for (const text of texts) assert.equal(readNumber(text, 'en'), undefined, text);
});

test('whatever Intl writes as money is read back', () => {
  const random = seeded(1);
  const locales = [
    'en-US',
    'de-DE',
    'fr-FR',
    'de-CH',
    'en-IN',
    'pt-BR',
    'sv-SE',
    'nl-NL',
    'es-ES',
    'he',
    'ja',
  ];
  for (let round = 0; round < 1500; round++) {
    const locale = random.pick(locales);
    const value = random.integer(-1e9, 1e9) / random.pick([1, 100]);
    const style = {
      style: 'currency',
      currency: random.pick(['USD', 'EUR', 'GBP']),
      currencySign: random.pick(['standard', 'accounting']),
    };
    const text = value.toLocaleString(locale, style);
    assert.equal(valueOf(text, locale), value, `${text} in ${locale}`);
  }
});

test('noise is refused or gives a finite number', () => {
  const random = seeded(2);
  for (let round = 0; round < 20_000; round++) {
    const text = random.text([..."0123456789.,' -−+()%$€e", '000', 'USD', '\u00a0', '\ud83d'], 12);
    const number = readNumber(text, 'en');
    assert.ok(!number || Number.isFinite(Number(number.digits)), text);
  }
});
