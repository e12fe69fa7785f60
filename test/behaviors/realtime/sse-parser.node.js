import assert from 'node:assert/strict';
import { test } from 'node:test';
import { backoff } from '../../../src/behaviors/realtime/source.ts';
import { createSseParser } from '../../../src/behaviors/realtime/sse-parser.ts';
import { seeded } from '../../support/random.js';

function parse(pieces, maxSize = 1000) {
  const log = [];
  const feed = createSseParser(maxSize, {
    deliver: ({ event, data }) => log.push([event, data]),
    setId: (id) => log.push({ id }),
    setRetry: (retry) => log.push({ retry }),
    tooLarge: () => log.push('too large'),
  });
  pieces.forEach((piece) => feed(piece));
  return log;
}

test('it reads fields as the standard does', () => {
  const text =
    ': note\rdata:  a\r\ndata\ndata:b:c\n\nid: 1\0\nretry: 1x\nretry: 5\n\nid\nevent: e\ndata:\n\ndata: cut';
  assert.deepEqual(parse([text]), [['message', ' a\n\nb:c'], { retry: 5 }, { id: '' }, ['e', '']]);
});

test('an event over the limit is dropped alone, whether in one line or many', () => {
  const text = `data: 12345\n\ndata: 123456\n\ndata: 123\ndata: 45\n\ndata:${'x'.repeat(99)}\n\ndata: ok\n\n`;
  assert.deepEqual(parse([text], 5), [
    ['message', '12345'],
    'too large',
    'too large',
    'too large',
    ['message', 'ok'],
  ]);
});

test('where the pieces are cut makes no difference', () => {
  const random = seeded(9);
  const words = [
    'data: ',
    'data',
    'event:',
    'id: ',
    'retry: ',
    ':',
    ' ',
    '7',
    'é',
    'long words',
    '\n',
    '\n\n',
    '\r',
    '\r\n',
  ];
  for (let round = 0; round < 3000; round++) {
    const text = random.text(words, 40);
    const pieces = [];
    for (let at = 0; at < text.length;) pieces.push(text.slice(at, (at += random.integer(0, 5))));
    assert.deepEqual(parse(pieces, 20), parse([text], 20), JSON.stringify(text));
  }
});

test('backoff doubles up to a ceiling, with jitter, and is never sooner than asked', () => {
  const within = (value, least) => assert.ok(value >= least && value <= least * 1.34, `${value}`);
  within(backoff(1000, 0), 1000);
  within(backoff(1000, 3), 8000);
  within(backoff(1000, 5000), 30_000);
  within(backoff(90_000, 2), 90_000);
  within(backoff(0, 2), 40);
  assert.notEqual(backoff(1000, 0), backoff(1000, 0));
});
