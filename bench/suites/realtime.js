import { once } from 'node:events';
import { WebSocketServer } from 'ws';
import { eventStream } from '../../src/server/index.ts';
import { GENX } from '../harness.js';

const BURST = 10_000;
const ROUNDS = 6;

export const sizes = [
  { label: 'a page with a stream', body: '<p rx-source="/favicon.ico"></p>', limit: 25 },
  { label: 'a page with a channel, without Echo', body: '<p rx-channel="news"></p>', limit: 30 },
];

/** Runs in the page. Every message passes through the trigger, although the feed keeps only 100. */
function watchFeed() {
  const list = document.querySelector('ul');
  const tally = (window.tally = { received: 0, misplaced: 0, writes: 0 });
  list.addEventListener('item', ({ detail }) => (tally.misplaced += detail.n !== tally.received++));
  new MutationObserver((records) => {
    tally.writes += records.filter(({ addedNodes }) => addedNodes.length).length;
  }).observe(list, { childList: true });
}

async function burst(bench, name, source, connected) {
  const body = `<ul style="height:20em;overflow:auto" rx-source="${source}" rx-swap="beforeend" rx-max="100"
    rx-stick rx-trigger="item"><template><li rx-field="text"></li></template></ul>`;
  await bench.withPage(body, async (page) => {
    await page.evaluate(watchFeed);
    await page.evaluate((src) => window.bench.addScript(src), GENX);
    const send = await connected;
    const heaps = [];
    const began = performance.now();
    for (let sent = 0; sent < BURST * ROUNDS;) {
      for (const end = sent + BURST; sent < end; sent++) send({ n: sent, text: `Message ${sent}` });
      await page.waitForFunction((count) => window.tally.received >= count, sent, { polling: 10 });
      heaps.push(await page.evaluate(() => (window.gc(), performance.memory.usedJSHeapSize)));
    }
    const elapsed = performance.now() - began;
    const { received, misplaced, writes } = await page.evaluate(() => window.tally);
    const wrong = misplaced + Math.abs(received - BURST * ROUNDS);
    if (!bench.print(`${name}: lost or reordered, in ${ROUNDS} bursts`, wrong, { limit: 0 }))
      process.exitCode = 1;
    bench.print(`${name}: 10,000 messages, sending included`, elapsed / ROUNDS, { unit: 'ms' });
    bench.print(`${name}: insertions for each burst`, writes / ROUNDS);
    // The first burst also compiles the code.
    bench.print(
      `${name}: heap growth from the second burst to the last`,
      (heaps.at(-1) - heaps[1]) / 1000,
      { unit: 'kB' },
    );
  });
}

export async function speed(bench) {
  const streaming = new Promise((resolve) => {
    bench.server.routes['/burst'] = (_, response) => resolve(eventStream(response).send);
  });
  await burst(bench, 'SSE', '/burst', streaming);

  const sockets = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  await once(sockets, 'listening');
  const connected = once(sockets, 'connection').then(
    ([socket]) =>
      (data) =>
        socket.send(JSON.stringify(data)),
  );
  await burst(bench, 'WebSocket', `ws://127.0.0.1:${sockets.address().port}`, connected);
  sockets.close();
}
