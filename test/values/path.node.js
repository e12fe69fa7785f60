import assert from 'node:assert/strict';
import { test } from 'node:test';
import { decodeLoosely, labelOf, normalPath, slugOf } from '../../src/values/path.ts';
import { seeded } from '../support/random.js';

test('a segment becomes a label', () => {
  const labels = {
    'getting-started.html': 'Getting Started',
    order_history: 'Order History',
    '2024-03-15': '2024-03-15',
    'caf%C3%A9%20noir': 'Café noir',
    '100%': '100%',
    '%E0%20x': '%E0 x',
    '--': '--',
  };
  for (const [segment, label] of Object.entries(labels)) assert.equal(labelOf(segment), label);
});

test('a name becomes a slug', () => {
  assert.deepEqual(['Q & A', 'Größe (2)', '★'].map(slugOf), ['q-a', 'größe-2', '★']);
});

test('whatever was encoded is decoded, and any other text still has a label', () => {
  const random = seeded(6);
  for (let round = 0; round < 2000; round++) {
    const text = random.text(
      ['%', '%E0', '%A4', '%2F', '%25', 'é', '😀', '-', '_', ' ', 'a', '7'],
      8,
    );
    assert.equal(decodeLoosely(encodeURIComponent(text)), text);
    assert.equal(labelOf(text) === '', text === '');
    assert.equal(normalPath(`/a/${text}x`).split('/').length, 4);
  }
});
