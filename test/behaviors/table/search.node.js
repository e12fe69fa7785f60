import assert from 'node:assert/strict';
import { test } from 'node:test';
import { filterRows } from '../../../src/behaviors/table/search.ts';
import { fold } from '../../../src/values/fold.ts';
import { seeded } from '../../support/random.js';

const matches = (text, query) => filterRows([0], query, () => fold(text)).length === 1;

test('any piece of a text finds it, in either case', () => {
  const random = seeded(11);
  for (let round = 0; round < 2000; round++) {
    const text = random.text([...'aZéÅßİıσΣ.*([\\$^+ ’日'], 12);
    const piece = text.slice(random.integer(0, 6), random.integer(6, 12));
    assert.ok(matches(text, piece) && matches(text, piece.toUpperCase()), `${piece} in ${text}`);
  }
});

test('what cannot be seen in a word does not hide it', () => {
  assert.ok(matches('Versicherungs\u00adnummer', 'versicherungsnummer'));
  assert.ok(matches('ada@\u200bexample.com', 'ada@example') && matches('Ada', '\u200eada'));
});

test('marks that spell another letter still count', () => {
  assert.ok(matches('Straße', 'strasse') && matches('O’Neil', "o'neil"));
  assert.ok(!matches('कल', 'काल') && !matches('カス', 'ガス'));
});
