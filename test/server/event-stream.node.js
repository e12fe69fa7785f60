import assert from 'node:assert/strict';
import { once } from 'node:events';
import { get } from 'node:http';
import { describe, test } from 'node:test';
import { getRequestListener } from '@hono/node-server';
import express from 'express';
import { Hono } from 'hono';
import { listen } from '../../scripts/static-server.js';
import { createSseParser } from '../../src/behaviors/realtime/sse-parser.ts';
import { eventStream } from '../../src/server/event-stream.ts';
import { seeded } from '../support/random.js';

const servers = {
  Express: (options, started) =>
    express().get('/', (_, response) => started(eventStream(response, options))),
  Hono: (options, started) =>
    getRequestListener(
      new Hono().get('/', ({ req }) => {
        const stream = eventStream(req.raw, options);
        started(stream);
        return stream.response;
      }).fetch,
    ),
};

const textOf = async (response) => Buffer.concat(await response.toArray()).toString();

for (const [name, handlerFor] of Object.entries(servers)) {
  /** Resolves with both ends of a stream. Nothing is read until the test does so. */
  async function connect(context, options, headers) {
    let stream;
    const server = await listen(handlerFor(options, (started) => (stream = started)));
    context.after(() => server.close());
    const [response] = await once(get(server.url, { headers }), 'response');
    response.on('error', () => 0);
    return { stream, response };
  }

  describe(`an event stream on ${name}`, () => {
    test('writes names, ids, JSON and several lines', async (context) => {
      const lastId = { 'Last-Event-ID': Buffer.from('é1').toString('latin1') };
      const { stream, response } = await connect(
        context,
        { retry: 50, headers: { 'X-A': 'b' } },
        lastId,
      );
      assert.equal(stream.lastEventId, 'é1');
      assert.match(response.headers['content-type'], /^text\/event-stream/);
      assert.equal(response.headers['x-a'], 'b');
      await stream.send({ a: 1 }, { event: 'price', id: 0 });
      await stream.send('a\r\n\revent: forged');
      await stream.comment('x\ndata: forged');
      assert.throws(() => stream.send('', { event: 'a\ndata: forged' }), TypeError);
      assert.throws(() => stream.send('', { id: '1\r' }), TypeError);
      assert.throws(() => stream.send('', { retry: '1\n' }), TypeError);
      stream.close();
      assert.equal(await stream.send('late'), false);
      assert.equal(
        await textOf(response),
        'retry: 50\n\nevent: price\nid: 0\ndata: {"a":1}\n\n' +
          'data: a\ndata: \ndata: event: forged\n\n: x\n: data: forged\n\n',
      );
    });

    test('any text arrives as one event, and nothing else', async (context) => {
      const { stream, response } = await connect(context);
      const random = seeded(3);
      const words = [
        '\n',
        '\r',
        '\r\n',
        ' ',
        ':',
        'id: 1',
        'event: x',
        'retry: 1',
        '$&',
        '😀',
        '\u2028',
      ];
      const texts = Array.from({ length: 500 }, () => random.text(words, 8));
      texts.forEach((text) => stream.send(text));
      stream.close();
      const received = [];
      const deliver = ({ event, data }) => received.push([event, data]);
      createSseParser(1e6, { deliver, setId: assert.fail, setRetry: assert.fail })(
        await textOf(response),
      );
      assert.deepEqual(
        received,
        texts.map((text) => ['message', text.replace(/\r\n?/g, '\n')]),
      );
    });

    test('keeps an idle connection alive, and cleans up when the client leaves', async (context) => {
      const { stream, response } = await connect(context, { keepAlive: 5 });
      const cleanedUp = new Promise((resolve) => stream.onClose(resolve));
      for await (const chunk of response) if (String(chunk).includes(': keep-alive')) break;
      await cleanedUp;
      assert.ok(stream.closed && stream.signal.aborted);
    });

    test('holds a sender back until the client reads, or leaves', async (context) => {
      const { stream, response } = await connect(context);
      const chunk = 'x'.repeat(65_536);
      async function sendUntilHeld() {
        for (let count = 0; count < 2000; count++) {
          const sending = stream.send(chunk);
          const held = new Promise((resolve) => setTimeout(resolve, 100, 'held'));
          if ((await Promise.race([sending, held])) === 'held') return { sending };
        }
        assert.fail('never held back');
      }
      const first = await sendUntilHeld();
      response.resume();
      assert.equal(await first.sending, true);
      response.pause();
      const second = await sendUntilHeld();
      response.destroy();
      assert.equal(await second.sending, false);
    });

    test('ends at once for a HEAD request, which takes no events', async (context) => {
      let stream;
      const server = await listen(handlerFor({}, (started) => (stream = started)));
      context.after(() => server.close());
      const { headers } = await fetch(server.url, {
        method: 'HEAD',
        signal: AbortSignal.timeout(5000),
      });
      assert.match(headers.get('Content-Type'), /^text\/event-stream/);
      assert.equal(await stream.send('a'), false);
    });

    test('drops a client that falls too far behind', async (context) => {
      const { stream } = await connect(context, { maxBuffer: 100_000 });
      for (let count = 0; count < 1000; count++) void stream.send('x'.repeat(65_536));
      assert.equal(stream.closed, true);
    });
  });
}

test('a request that was aborted already gives a closed stream', async () => {
  const stream = eventStream(new Request('http://127.0.0.1/', { signal: AbortSignal.abort() }));
  assert.equal(await stream.send('a'), false);
  assert.equal(await stream.response.text(), '');
});
