import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readKeys } from '../../src/values/sort-keys.ts';
import { compareBy, cycleSort, sortRows } from '../../src/values/sort.ts';
import { seeded } from '../support/random.js';

function sorted(values, locale = 'en-US', direction = 'asc') {
  const compare = compareBy(readKeys(values, locale), direction, locale);
  return sortRows([...values.keys()], [compare]).map((index) => values[index]);
}

test('one value settles the decimal mark of its column', () => {
  assert.deepEqual(readKeys(['1.234', '950', '12,5'], 'en-US').keys, [1234, 950, 12.5]);
  assert.deepEqual(readKeys(['1,234', '1.234', '0.5'], 'de').keys, [1234, 1.234, 0.5]);
  assert.deepEqual(readKeys(['1.234', '950'], 'de').keys, [1234, 950]);
  assert.deepEqual(readKeys(['1.234 €', '1.000.000 €'], 'en-US').keys, [1234, 1e6]);
  assert.deepEqual(readKeys([1.234, '1.234'], 'de').keys, [1.234, 1234]);
});

test('one value settles the date order of its column', () => {
  const dates = ['02/03/2024', '01/04/2024', '25/03/2024'];
  assert.deepEqual(sorted(dates), ['02/03/2024', '25/03/2024', '01/04/2024']);
  assert.deepEqual(sorted(['02/03/2024', '01/04/2024']), ['01/04/2024', '02/03/2024']);
  assert.deepEqual(sorted(['01.04.2024', '02.03.2024'], 'de'), ['02.03.2024', '01.04.2024']);
  assert.deepEqual(sorted(['Mar 1, 2024', 'April 2, 2023']), ['April 2, 2023', 'Mar 1, 2024']);
});

test('stray text follows the numbers both ways, and blanks follow it', () => {
  const values = ['N/A', 'pending', '-5', '10', '2'];
  assert.deepEqual(sorted(values), ['-5', '2', '10', 'pending', 'N/A']);
  assert.deepEqual(sorted(values, 'en', 'desc'), ['10', '2', '-5', 'pending', 'N/A']);
  assert.equal(readKeys([...Array(20).fill('—'), '3'], 'en').type, 'number');
});

test('a declared column finds its numbers among words', () => {
  assert.deepEqual(readKeys(['1,200 kg', '-1.5 kg', 'A-7'], 'en', 'number').keys, [1200, -1.5, 7]);
  assert.equal(readKeys([...Array(20).fill('none'), '3', '4'], 'en').type, 'number');
});

for (const [kind, ascending, locale] of [
  ['abbreviated numbers', ['-2K', '950', '1.5k', '12K', '1.2M', '3bn', '4B', '1T', '—']],
  ['abbreviated money', ['$800', '$9.5K', '$1.25M', '$1.5M']],
  ['file sizes', ['0 bytes', '512 B', '1.01 kB', '1 KiB', '30 KB', '1.2 MB', '2 GB', 'N/A']],
  ['amounts of one unit', ['-3 °C', '1.25 °C', '1.5 °C', '12 °C']],
  ['amounts with a decimal comma', ['1,25 kg', '1,5 kg', '1.200 kg'], 'de'],
  ['months', ['December 2023', 'Feb 2024', 'March 2024', 'April 2024']],
  ['months in Spanish', ['diciembre de 2023', 'enero de 2024', 'abril de 2024'], 'es'],
  ['days without a year', ['Jan 20', 'Feb 28', 'Feb 29', 'Mar 1', 'Mar 5', 'Dec 2', '—']],
  ['days before their months', ['20 January', '5th March', 'Tue, 2 April', '1 December']],
  ['days without a year in German', ['20. Januar', '5. März', '1. Dezember'], 'de'],
  ['times without a year', ['Feb 5, 11:00', 'Mar 5, 9:30 AM', 'Mar 5 at 1pm', 'Apr 1 08:00']],
  ['days of this year among others', ['Dec 20, 2019', 'Feb 5', 'Apr 1', 'Jan 3, 2190']],
  ['scores, which are text', ['1 of 5', '1 of 40', '2 of 5', '3 of 5']],
  ['versions, which are text', ['1.2.9', '1.2.10', '1.3.11', '2.1.10']],
  [
    "Django's Spanish times",
    ['9 de marzo de 2024 a las 14:30', '1 de abril de 2024 a las 09:00'],
    'es',
  ],
  ['Portuguese times', ['9 de março de 2024 às 14:30', '1 de abril de 2024 às 09:00'], 'pt'],
  ['Italian times', ['9 marzo 2024 alle 14:30', '1 aprile 2024 alle 09:00'], 'it'],
  ['Dutch times', ['9 maart 2024 om 14:30', '1 april 2024 om 09:00'], 'nl'],
  ['seats, which are text', ['1A', '1B', '2B', '3B', '10A']],
  ['words that change with the number', ['1 day', '2 days', '10 days']],
  ['amounts of a unit and its plural', ['0.25 hours', '0.5 hours', '1 hour', '1,200 hours']],
  ['prices for a period', ['$0.25/mo', '$0.5/mo', '$9.99/mo', '$1,200/mo']],
  ['codes among words, which are text', ['2K', '10K', 'Half', 'Marathon']],
]) {
  test(`a column sorts ${kind}`, () => {
    assert.deepEqual(sorted([...ascending].reverse(), locale), ascending);
  });
}

test('numbers written in any locale sort as numbers', () => {
  const random = seeded(3);
  for (let round = 0; round < 200; round++) {
    const locale = random.pick(['en-US', 'de-DE', 'fr-FR', 'en-IN', 'de-CH', 'ar-EG']);
    const { format } = new Intl.NumberFormat(locale);
    const numbers = Array.from(
      { length: 12 },
      () => random.integer(-1e7, 1e7) / 10 ** random.integer(0, 3),
    );
    assert.deepEqual(
      sorted(numbers.map(format), locale),
      numbers.sort((a, b) => a - b).map(format),
    );
  }
});

test('the first rows of a sort are those of a full, stable sort', () => {
  const random = seeded(7);
  for (let round = 0; round < 200; round++) {
    const keys = Array.from({ length: random.integer(0, 300) }, () => random.integer(0, 20));
    const limit = random.integer(1, 30);
    const rows = [...keys.keys()];
    assert.deepEqual(
      sortRows(rows, [compareBy({ keys }, 'desc', 'en')], limit),
      [...rows].sort((a, b) => keys[b] - keys[a]).slice(0, limit),
    );
  }
});

test('a column that is cycled among others keeps its rank', () => {
  const sort = [
    { column: 2, direction: 'asc' },
    { column: 0, direction: 'desc' },
  ];
  assert.deepEqual(cycleSort(sort, 2, true), [{ column: 2, direction: 'desc' }, sort[1]]);
  assert.deepEqual(cycleSort(sort, 0, true), [sort[0]]);
  assert.deepEqual(cycleSort(sort, 1, false), [{ column: 1, direction: 'asc' }]);
});
