import assert from 'node:assert/strict';
import { test } from 'node:test';
import { detect } from '../../../src/behaviors/smart/detect.ts';

const found = (text, types) => Object.values(detect(text, { locale: 'en-US' }, types));

test('each type is found with its confidence, and formatted without loss', () => {
  const cases = {
    'ada@example.com': ['email', 100, 'ada@example.com'],
    'https://example.com/a?b=1': ['url', 100, 'https://example.com/a?b=1'],
    '45.67%': ['percentage', 100, '45.67%'],
    '2024-03-15': ['date', 98, '3/15/2024'],
    '2024-03-15 14:30': ['date', 98, '3/15/24, 2:30 PM'],
    'March 15, 2024': ['date', 90, '3/15/2024'],
    '03/15/24': ['date', 75, '3/15/2024'],
    '$1,234.56': ['currency', 95, '$1,234.56'],
    '£1234': ['currency', 95, '£1,234.00'],
    '$0.0125': ['currency', 95, '$0.0125'],
    '100 euros': ['currency', 85, '€100.00'],
    '120 kr': ['currency', 90, '120 kr'],
    '(555) 123-4567': ['phone', 90, '(555) 123-4567'],
    '+44 20 7946 0958': ['phone', 95, '+44 20 7946 0958'],
    '1,234': ['number', 85, '1,234'],
    '42.50': ['number', 80, '42.50'],
    90210: ['number', 50, '90,210'],
    '1.2.24': ['text', 0, '1.2.24'],
    'maybe a phone': ['text', 0, 'maybe a phone'],
  };
  for (const [text, expected] of Object.entries(cases))
    assert.deepEqual(found(text), expected, text);
});

test('only the allowed types are considered', () => {
  assert.deepEqual(found('5551234567', ['phone']), ['phone', 40, '(555) 123-4567']);
  assert.deepEqual(found('42.50', ['currency']), ['currency', 60, '$42.50']);
  assert.equal(found('2024-03-15', ['currency', 'number'])[0], 'text');
});

test('what only looks like a type is not rewritten as one', () => {
  // prettier-ignore
  const texts = ['192.168.100.200', '(2024)', '(5)', '2024-', 'PHP 8.2', 'TOP 10', '1 CUP', '€5 dollars', '14:30:00Z'];
  for (const text of texts) assert.ok(found(text)[1] < 75, text);
  assert.deepEqual(found('122.4194155'), ['number', 85, '122.4194155']);
  assert.deepEqual(found('PHP 1,200.00'), ['currency', 90, '₱1,200.00']);
  assert.ok(detect('1.234', { locale: 'de' }).confidence < 75);
});

test('an amount keeps its currency and its decimals', () => {
  const shown = (text, options) => detect(text, { locale: 'en', ...options }).text;
  assert.equal(shown('$5', { currency: 'EUR' }), '$5.00');
  assert.equal(shown('120 kr', { currency: 'EUR' }), '120 kr');
  assert.equal(shown('$5', { currency: 'CAD' }), 'CA$5.00');
  assert.equal(shown('¥12', { currency: 'CNY' }), 'CN¥12.00');
  assert.equal(shown('5 dollars', { locale: 'en-AU' }), '$5.00');
  assert.equal(shown('¥12.50'), '¥12.50');
});
