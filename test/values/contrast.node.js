import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readableOn } from '../../src/values/contrast.ts';

// The two greys at which WCAG's published ratios cross: #757575 is 4.61 on white, #767676 4.62 on black.
test('text turns from white to black between #757575 and #767676', () => {
  for (let grey = 0; grey < 256; grey++) {
    assert.equal(readableOn([grey, grey, grey]), grey <= 0x75 ? '#fff' : '#000');
  }
});

test('green counts for more than blue', () => {
  assert.deepEqual([readableOn([0, 160, 0]), readableOn([0, 0, 255])], ['#000', '#fff']);
});
