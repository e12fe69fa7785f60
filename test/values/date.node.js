import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readDate } from '../../src/values/date.ts';
import { seeded } from '../support/random.js';

const read = (...args) => {
  const date = readDate(...args);
  return (
    date && `${date.kind} ${new Date(date.time).toISOString().replace(/(T00:00:00)?(\.000)?Z/, '')}`
  );
};

test('dates as servers and people write them', () => {
  const cases = {
    'day 2024-03-15': [
      '2024-03-15',
      '20240315',
      '2024/3/15',
      '3/15/2024',
      '03/15/24',
      'March 15, 2024',
      '15 Mar 2024',
      'Mar. 15th, 2024',
      'Friday, March 15, 2024',
      '15-MAR-2024',
      '2024年3月15日',
    ],
    'day 2024-09-05': ['Sept. 5, 2024'],
    'day 0099-01-01': ['0099-01-01'],
    'wall 2024-03-15T14:30:00': [
      '2024-03-15 14:30:00',
      '2024-03-15T14:30',
      '3/15/2024, 2:30\u202fPM',
      'March 15, 2024, 2:30 p.m.',
      'March 15, 2024 at 2:30pm',
      '3/15/2024, 2:30 p. m.',
      'Fri Mar 15 14:30:00 2024',
    ],
    'wall 2024-03-15T12:00:00': ['March 15, 2024, noon', 'March 15, 2024, 12 p.m.'],
    'wall 2024-03-15T00:05:00': ['3/15/2024 12:05 AM'],
    'instant 2024-03-15T14:30:00': [
      '2024-03-15T14:30:00Z',
      '2024-03-15T20:00:00+05:30',
      '2024-03-15 14:30:00 UTC',
      '2024-03-15 09:30:00-05',
      '2024-03-15 14:30:00 +0000 UTC',
      'Fri, 15 Mar 2024 14:30:00 GMT',
      'Fri, 15 Mar 2024 15:30:00 +0100 (CET)',
      '15 Mar 2024 10:30 EDT',
      '15 Mar 2024 06:30 PST',
      'Fri Mar 15 2024 15:30:00 GMT+0100 (Central European Time)',
      'Fri, 15 Mar 2024 10:30:00.000000000 EDT -04:00',
      'Fri, 15 Mar 2024 15:30:00 CET +01:00',
      '2024-03-15 09:30:00 EST-05:00',
      '2024-03-15 22:30:00 +0800 CST',
      '2024-03-15 17:30:00 +0300 +03 m=+0.000012',
      '2024-03-15T15:30+01:00[Europe/Paris]',
      '2024-03-15T14:30Z[UTC]',
      '2024-03-15 14:30 (UTC)',
      '2024-03-15 16:30 (UTC+2)',
      '2024-03-15 09:30-05:00',
      '15 Mar 2024 09:30 -0500',
      'Fri Mar 15 14:30:00 UTC 2024',
      'Fri Mar 15 07:30:00 -0700 2024',
      '20240315T143000Z',
    ],
    'instant 2024-03-15T14:30:00.120': ['2024-03-15T14:30:00.12Z', '2024-03-15T14:30:00.120999Z'],
    'clock 1970-01-01T14:30:00': ['14:30', '2:30 PM'],
  };
  for (const [expected, texts] of Object.entries(cases)) {
    for (const text of texts) assert.equal(read(text, 'en-US'), expected, text);
  }
});

test("a numeric date is in the locale's order, unless one is given", () => {
  assert.equal(read('01/02/2024', 'en-US'), 'day 2024-01-02');
  assert.equal(read('01/02/2024', 'en-GB'), 'day 2024-02-01');
  assert.equal(read('1.2.2024', 'de'), 'day 2024-02-01');
  assert.equal(read('01/02/2024', 'en-US', 'dmy'), 'day 2024-02-01');
});

test('what is not wholly a date is refused', () => {
  // prettier-ignore
  const texts = [
    '', '2024', '2024-02-30', '2023-02-29', '2024-13-01', '0000-00-00', '13/45/2024', '2024-03-15 25:00', '2024-03-15 12:60',
    '2024-03-15 soon', '2024-03-15 14:30 (Europe/Berlin)', '2024-03-15T14:30+01:99', '2024-03-15 09:00-17:00',
    'Room 1 2 2024', 'March', '1.2.3', '12 34 56', '1,200,000', '555-123-4567', '13:00 PM', '2024-03-15' + ' '.repeat(200),
  ];
  for (const text of texts) assert.equal(readDate(text, 'en-US'), undefined, text);
});

test('whatever Intl writes as a date is read back', () => {
  const random = seeded(3);
  const locales = [
    'en-US',
    'en-GB',
    'de-DE',
    'fr-FR',
    'es-ES',
    'pt-BR',
    'it-IT',
    'nl-NL',
    'pl-PL',
    'ru-RU',
    'sv-SE',
  ];
  for (let round = 0; round < 1000; round++) {
    const locale = random.pick(locales);
    const time = Date.UTC(1970, 0, random.integer(1, 30_000));
    const text = new Date(time).toLocaleDateString(locale, {
      timeZone: 'UTC',
      dateStyle: random.pick([undefined, 'medium', 'long', 'full']),
    });
    assert.deepEqual(readDate(text, locale), { time, kind: 'day' }, `${text} in ${locale}`);
  }
});

test('noise is refused or gives a real time', () => {
  const random = seeded(4);
  for (let round = 0; round < 20_000; round++) {
    const text = random.text(
      [...'0129-/.:, TZ+', '2024', '12', 'Mar', 'pm', '(', ')', 'constructor'],
      14,
    );
    const date = readDate(text, 'en');
    assert.ok(!date || !Number.isNaN(+new Date(date.time)), text);
  }
});

test('a range is not one date', () => {
  // prettier-ignore
  const texts = [
    'May 10-12', '10–12 May', 'March 15 - April 20', 'March - April 15, 2024', '9:00-5:00',
    'March 15, 2024 9:00-10:30', 'March 15, 2024 2pm-4', '2024-03-15 09:00–10:00',
  ];
  for (const text of texts) assert.equal(read(text, 'en-US'), undefined, text);
  assert.equal(read('Mar-15-24', 'en-US'), 'day 2024-03-15');
  assert.equal(read('mar, 5 nov 2024', 'es'), 'day 2024-11-05');
});
