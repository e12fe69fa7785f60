import assert from 'node:assert/strict';
import { test } from 'node:test';
import { describeShortcut, matchesShortcut, parseShortcut } from '../../src/values/shortcut.ts';
import { seeded } from '../support/random.js';

const UP = { ctrlKey: false, altKey: false, shiftKey: false, metaKey: false };
const fires = (text, key, code, held) =>
  matchesShortcut(parseShortcut(text, false), { ...UP, key, code, ...held });

test('shortcuts are read in any case and order', () => {
  const read = (text, isApple) => describeShortcut(parseShortcut(text, isApple));
  assert.equal(read('Shift + CTRL + h'), 'Control+Shift+H');
  assert.equal(read('ctrl++'), 'Control+Plus');
  assert.equal(read('mod+up', true), 'Meta+ArrowUp');
  for (const text of ['', 'ctrl', 'ctrl+', 'hyper+x', 'ctrl+home page', 'constructor']) {
    assert.equal(parseShortcut(text, false), undefined, text);
  }
});

test('a press matches by character, or by place where the character is changed', () => {
  assert.ok(fires('?', '?', 'Slash', { shiftKey: true }));
  assert.ok(fires('alt+h', '˙', 'KeyH', { altKey: true }));
  assert.ok(fires('ctrl+h', 'р', 'KeyH', { ctrlKey: true }));
  assert.ok(fires('shift+1', '!', 'Digit1', { shiftKey: true }));
  assert.ok(!fires('ctrl+h', 'd', 'KeyH', { ctrlKey: true }));
  assert.ok(!fires('ctrl+h', 'H', 'KeyH', { ctrlKey: true, shiftKey: true }));
  assert.ok(!fires('h', 'h', 'KeyH', { metaKey: true }));
});

test('whatever is read can be read again from its description', () => {
  const random = seeded(6);
  let read = 0;
  for (let round = 0; round < 3000; round++) {
    const text = random.text(
      ['ctrl+', 'alt+', 'cmd+', '+', ' ', 'k', 'f2', 'esc', 'space', '/'],
      4,
    );
    const shortcut = parseShortcut(text, false);
    if (!shortcut) continue;
    read++;
    assert.deepEqual(parseShortcut(describeShortcut(shortcut), false), shortcut, text);
  }
  assert.ok(read > 300);
});
