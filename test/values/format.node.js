import assert from 'node:assert/strict';
import { test } from 'node:test';
import { format, registerFormat } from '../../src/format.ts';

process.env.TZ = 'America/Los_Angeles';

/** Each case is the format, the value, the expected text and any options. */
function cases(name, rows) {
  test(name, () => {
    for (const [type, value, expected, options] of rows) {
      const text = format(type, value, { locale: 'en-US', ...options }).replace(
        /[\u00a0\u202f]/g,
        ' ',
      );
      assert.equal(text, expected, `${type} ${value} ${JSON.stringify(options)}`);
    }
  });
}

cases('money', [
  ['currency', 1299.99, '$1,299.99'],
  ['currency', '1299.99', '€1,299.99', { currency: 'EUR' }],
  ['currency', '1299.99', '1.299,99 €', { currency: 'EUR', locale: 'de_DE' }],
  ['currency', '€12,50', '€12.50'],
  ['currency', '₺5', '₺5.00'],
  ['currency', 'C$5', 'C$5.00'],
  ['currency', '120 kr', 'kr 120.00'],
  ['currency', '120 kr', '120,00 kr', { locale: 'sv' }],
  ['currency', '120 kr', 'SEK 120.00', { currency: 'SEK' }],
  ['currency', '120 kr', '120 kr', { symbol: 'code' }],
  ['currency', '$5', 'USD 5.00', { symbol: 'Code' }],
  ['currency', '$5', '5.00', { symbol: 'None' }],
  ['currency', '$5', '$5.00', { locale: 'en-CA' }],
  ['currency', '¥12.50', '¥12.50', { locale: 'zh-CN' }],
  ['currency', '500円', '¥500'],
  ['currency', '$12.99', '$12.99', { type: 'cents' }],
  ['currency', 12999, '$129.99', { type: 'cents' }],
  ['currency', 2500, '¥2,500', { type: 'cents', currency: 'JPY' }],
  ['currency', 2500, 'KWD 2.500', { type: 'pennies', currency: 'KWD' }],
  ['currency', 1.005, '$1.01'],
  ['currency', -0.001, '$0.00'],
  ['currency', 5, '$5', { decimals: 0 }],
  ['currency', 5, 'USD 5.00', { symbol: 'code' }],
  ['currency', 5, '5.00', { symbol: 'none' }],
  ['currency', 5, 'Ð5.00', { symbol: 'Ð' }],
  ['currency', '900719925474099312', '$9,007,199,254,740,993.12', { type: 'cents' }],
  ['accounting', -1234.56, '($1,234.56)'],
  ['accounting', -0.001, '$0.00'],
]);

cases('numbers', [
  ['number', 1234567, '1,234,567'],
  ['number', 1234.5, '1,234.5'],
  ['number', 1234.567, '1,234.57'],
  ['number', 1234, '1,234.000', { decimals: 3 }],
  ['number', '-0', '0'],
  ['number', 12345678901234567890n, '12,345,678,901,234,567,890'],
  ['number', '0.12345678901234567891', '0.12345678901234567891', { decimals: 20 }],
  ['percent', 0.156, '16%'],
  ['percent', 0.156, '15.6%', { decimals: 1, type: 'decimal' }],
  ['percent', '15.6%', '15.6%', { decimals: 1 }],
  ['percent', 15.6, '15.6%', { decimals: 1, type: 'percentage' }],
  ['percent', -0.0001, '0%'],
  ['scientific', 1234, '1.23e+3'],
  ['scientific', 0.00012, '1,2e-4', { decimals: 1, locale: 'de' }],
  ['scientific', 9999, '1.00e+4'],
  ['abbreviated', 1500000, '1.5M'],
  ['abbreviated', 999999, '1.0M'],
  ['abbreviated', -999.99, '-1.0K'],
  ['abbreviated', 999, '999'],
  ['compact', 1500000, '1.5 million'],
  ['compact', 999999, '1 million'],
  ['fraction', 2.5, '2 1/2'],
  ['fraction', 0.333, '1/3'],
  ['fraction', 0.01, '1/100'],
  ['fraction', 0.046875, '3/64'],
  ['fraction', 0.1234, '8/65'],
  ['fraction', -0.75, '-3/4'],
  ['fraction', 0.3, '2/8', { denominator: 8 }],
  ['fraction', 1.99, '2', { denominator: 4 }],
  ['fraction', -0.01, '0', { denominator: 4 }],
  ['filesize', 1500000, '1.50 MB'],
  ['filesize', 1073741824, '1.00 GiB', { binary: true }],
  ['filesize', 999999, '1.00 MB'],
  ['filesize', 512, '512 B'],
  ['filesize', 1500, '1.50 MB', { type: 'kb' }],
  ['filesize', 2, '2.00 GiB', { type: 'gb', binary: true }],
]);

cases('durations', [
  ['duration', 90061, '1d 1h 1m 1s'],
  ['duration', 90061, '1 day 1 hr 1 min 1 sec', { durationFormat: 'medium' }],
  ['duration', 90061, '1 day, 1 hour, 1 minute, 1 second', { durationFormat: 'long' }],
  ['duration', 90061, '1:01:01:01', { durationFormat: 'clock' }],
  ['duration', 3605, '1:00:05', { durationFormat: 'compact' }],
  ['duration', 5, '0:05', { durationFormat: 'clock' }],
  ['duration', 90, '1 hour, 30 minutes', { durationFormat: 'long', type: 'minutes' }],
  ['duration', 1.5, '1h 30m', { type: 'hours' }],
  ['duration', 90000, '1m 30s', { type: 'ms' }],
  ['duration', 250, '250ms', { type: 'ms' }],
  ['duration', 59.6, '1m'],
  ['duration', 0, '0s'],
  ['duration', -61, '-1m 1s'],
]);

cases('dates and times', [
  ['date', '2024-12-31', '12/31/2024'],
  ['date', '2024-12-31', 'Dec 31, 2024', { dateFormat: 'medium' }],
  ['date', '2024-12-31', 'December 31, 2024', { dateFormat: 'long' }],
  ['date', '2024-12-31', 'Tuesday, December 31, 2024', { dateFormat: 'full' }],
  ['date', '12/31/2024', '2024-12-31', { dateFormat: 'iso', timeZone: 'Pacific/Kiritimati' }],
  [
    'date',
    '2024-12-31 08:05:09',
    '31.12.2024 08:05:09',
    { dateFormat: 'custom', pattern: 'DD.MM.YYYY HH:mm:ss' },
  ],
  [
    'date',
    '2024-12-31T20:00Z',
    'MM 01/01/25 05',
    { pattern: '[MM] MM/DD/YY HH', timeZone: 'Asia/Tokyo' },
  ],
  ['date', '2025-01-01T02:00Z', '2024-12-31', { dateFormat: 'iso' }],
  ['date', 1710460800, '3/15/2024', { type: 'unix', timeZone: 'UTC' }],
  ['date', 0, '1/1/1970', { type: 'ms', timeZone: 'UTC' }],
  ['date', 1710460800000, '3/14/2024'],
  ['date', new Date('2024-03-15T12:00Z'), '3/15/2024'],
  ['time', '2024-03-15T14:30', '2:30 PM'],
  ['time', '14:30:15', '2:30:15 PM', { timeFormat: 'medium' }],
  ['time', '2024-03-15T14:30Z', '15:30', { timeZone: 'Europe/Berlin', hourCycle: 'h23' }],
  ['time', '2024-03-15T14:30Z', '7:30:00 AM PDT', { timeFormat: 'long' }],
  ['datetime', '2024-03-15 14:30:00', '3/15/24, 2:30 PM'],
]);

cases('text', [
  ['phone', '5551234567', '(555) 123-4567'],
  ['phone', '+1 (555) 123-4567', '555-123-4567', { phoneFormat: 'us-dash' }],
  ['phone', '1-555-123-4567 x12', '555.123.4567 x12', { phoneFormat: 'us-dot' }],
  ['phone', '555.123.4567', '+1 555 123 4567', { phoneFormat: 'intl' }],
  ['phone', '+45 3212 3456', '+45 3212 3456'],
  ['phone', '+4532123456', '+4532123456'],
  ['phone', '0612345678', '0612345678'],
  ['ssn', '123456789', '***-**-6789'],
  ['ssn', '123456789', '123-45-6789', { mask: false }],
  ['creditcard', '4111 1111 1111 1234', '****-****-****-1234'],
  ['creditcard', '378282246310005', '****-****-****-0005'],
  ['uppercase', 'hello world', 'HELLO WORLD'],
  ['uppercase', 'istanbul', 'İSTANBUL', { locale: 'tr' }],
  ['lowercase', 'Hello World', 'hello world'],
  ['capitalize', "élan o'neil-McDonald", "Élan O'neil-McDonald"],
  ['capitalize', 'HELLO WORLD', 'Hello World'],
  ['truncate', 'Long text that goes on', 'Long text th...', { length: 15 }],
  ['truncate', 'One\n          two three', 'One\n          two...', { length: 10 }],
  ['truncate', 'One\n          two', 'One\n          two', { length: 10 }],
  ['truncate', 'x'.repeat(50), 'x'.repeat(50)],
  ['truncate', '👨‍👩‍👧👨‍👩‍👧👨‍👩‍👧', '👨‍👩‍👧…', { length: 2, suffix: '…' }],
]);

cases('what cannot be read comes back as it is', [
  ['currency', '12 apples', '12 apples'],
  ['currency', '5%', '5%'],
  ['percent', '$5', '$5'],
  ['date', '2024-02-30', '2024-02-30'],
  ['date', '14:30', '14:30'],
  ['date', '14:30:00+02', '14:30:00+02'],
  ['relative', '14:30Z', '14:30Z'],
  ['date', '1710460800000', '1710460800000', { type: 'timestamp' }],
  ['date', 864e13, '8640000000000000', { type: 'ms', dateFormat: 'iso', timeZone: 'Asia/Tokyo' }],
  ['date', '15/3/2567', '15/3/2567', { locale: 'th' }],
  ['date', '1402/12/25', '1402/12/25', { locale: 'fa' }],
  ['date', '9'.repeat(20), '9'.repeat(20), { type: 'unix' }],
  ['number', NaN, 'NaN'],
  ['number', null, ''],
]);

test('relative times are right across the ends of months and years', (context) => {
  // Five past midnight on New Year's Day in Los Angeles.
  context.mock.timers.enable({ apis: ['Date'], now: Date.parse('2025-01-01T08:05:00Z') });
  const expectations = {
    '2025-01-01T08:05:00Z': 'now',
    '2025-01-01T08:04:30Z': '30 seconds ago',
    '2025-01-01T07:55:00Z': '10 minutes ago',
    '2024-12-31 22:05:00': '2 hours ago',
    '2024-12-30T08:00:00Z': '2 days ago',
    '2025-01-04T08:04:59Z': 'in 3 days',
    '2024-12-02T08:05:00Z': '30 days ago',
    '2024-11-30T08:05:00Z': '1 month ago',
    '2024-01-02T08:05:00Z': '11 months ago',
    '2023-12-31T08:05:00Z': '1 year ago',
    '2025-01-01': 'today',
    '2024-12-31': 'yesterday',
    '2025-01-03': 'in 2 days',
  };
  for (const [value, text] of Object.entries(expectations)) {
    assert.equal(format('relative', value, { locale: 'en' }), text, value);
  }
});

test("a time with a zone and no day is converted by today's offset", (context) => {
  context.mock.timers.enable({ apis: ['Date'], now: Date.parse('2025-07-01T08:00:00Z') });
  assert.equal(format('time', '14:30:00+02', { locale: 'de', timeZone: 'Europe/Berlin' }), '14:30');
});

test('a registered format gets the value and the options; an unknown one throws', () => {
  registerFormat('Stars', (value, { suffix }) => '★'.repeat(value) + suffix);
  assert.equal(format('stars', 3, { suffix: '!' }), '★★★!');
  assert.throws(() => format('constructor', 3), /unknown format/);
});
