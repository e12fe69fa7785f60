import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isAllowedUrl } from '../../src/values/url.ts';
import { seeded } from '../support/random.js';

test('each use takes its own schemes, and every relative URL', () => {
  for (const [url, uses] of Object.entries({
    '/users?next=javascript:1': 'page message stream',
    'java script:1': 'page message stream',
    '//example.com': 'page message stream',
    'HTTPS://example.com': 'page message stream',
    'mailto:ada@example.com': 'page message',
    'tel:+4712345678': 'page message',
    'slack://open': 'page',
    'file:///report.html': 'page',
    'blob:https://example.com/1': 'page stream',
    'wss://example.com': 'page stream',
    'data:image/png;base64,AA': 'page stream',
    'data:image/svg+xml,<svg/>': 'stream',
    'data:text/html,Hello': 'stream',
    '\u0001 jAva\tscript:1': '',
    'vbscript:1': '',
  })) {
    const allowed = ['page', 'message', 'stream'].filter((use) => isAllowedUrl(url, use));
    assert.equal(allowed.join(' '), uses, url);
  }
});

test('a disguised scheme is judged as the URL parser reads it', () => {
  const { next, pick, text } = seeded(14);
  const noise = [...'\t\n\r \0\u0001\u001f\u007f\u00a0\u200b\ufeff\u212a/\\:%#?.-+1'];
  const disguise = (letter) =>
    (next() < 0.08 ? text(noise, 2) : '') + (next() < 0.3 ? letter.toUpperCase() : letter);
  const starts = ['javascript:', 'vbscript:', 'data:text/html,', 'https://', 'mailto:', 'app:', ''];
  let scripts = 0;
  for (let round = 0; round < 20_000; round++) {
    const url = `${text(noise, 1)}${[...pick(starts)].map(disguise).join('')}a`;
    if (!URL.canParse(url, 'https://example.com')) continue;
    const { protocol } = new URL(url, 'https://example.com');
    const runs = ['javascript:', 'vbscript:', 'data:'].includes(protocol);
    if (runs) scripts++;
    assert.deepEqual(
      [isAllowedUrl(url, 'page'), isAllowedUrl(url, 'message')],
      [!runs, ['http:', 'https:', 'mailto:'].includes(protocol)],
      JSON.stringify(url),
    );
  }
  assert.ok(scripts > 1000);
});
