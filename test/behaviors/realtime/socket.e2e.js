import assert from 'node:assert/strict';
import { once } from 'node:events';
import { afterEach, test } from 'node:test';
import { WebSocketServer } from 'ws';
import { useSite } from '../../support/site.js';
import { eventually, hasStatus, hasText, reports } from './support.js';

const site = useSite();
let server;

afterEach(() => {
  server.clients.forEach((socket) => socket.terminate());
  server.close();
});

/** Opens the markup, with the server's URL for `URL`. */
async function connect(markup, { onFrame, ...options } = {}) {
  const sockets = [];
  const frames = [];
  server = new WebSocketServer({ host: '127.0.0.1', port: 0, ...options });
  server.on('connection', (socket, { url }) => {
    sockets.push(Object.assign(socket, { path: url }));
    socket.on('message', (frame) => {
      frames.push(String(frame));
      onFrame?.(socket, sockets.indexOf(socket));
    });
  });
  await once(server, 'listening');
  const page = await site.open(
    markup.replaceAll('URL', `ws://127.0.0.1:${server.address().port}/live`),
  );
  const nth = (index) => eventually(() => sockets.length > index).then(() => sockets[index]);
  return { page, sockets, frames, nth };
}

test('frames are messages, named by their JSON, and a drop is followed by a reconnect', async () => {
  const { page, sockets, nth } = await connect(`
    <p rx-source="URL" rx-swap="append-text" rx-retry="1"></p>
    <b rx-source="URL" rx-on="price" rx-field="value"></b>`);
  const first = await nth(0);
  first.send('a');
  first.send(Buffer.from('é'));
  first.send('{"event":"price","id":3,"data":{"value":9}}');
  await hasText(page, 'b', '9');
  await hasText(page, 'p', 'aé');
  first.terminate();
  (await nth(1)).send('{"type":"price","value":10}');
  await hasText(page, 'b', '10');
  assert.deepEqual(
    sockets.map(({ path }) => path),
    ['/live', '/live?lastEventId=3'],
  );
});

for (const [code, status] of [
  [1000, 'closed'],
  [4403, 'failed'],
]) {
  test(`the close code ${code} leaves it ${status}`, async () => {
    const { page, nth } = await connect('<p rx-source="URL" rx-retry="1"></p>');
    (await nth(0)).close(code);
    await hasStatus(page, 'p', status);
    assert.equal(reports(page).length, status === 'failed' ? 1 : 0);
  });
}

test('a form sends JSON, and what waits for the socket goes out in order, up to a limit', async () => {
  let admit;
  const { page, frames, nth } = await connect(
    `<gx-stream source="URL"><form><input name="text" value="hi">
      <input type="hidden" name="tags[]" value="a"><button>Send</button></form></gx-stream>`,
    { verifyClient: (_, done) => (admit = done) },
  );
  await page.click('button');
  const accepted = await page.$eval('gx-stream', (element) =>
    Array.from({ length: 100 }, (_, index) => element.send(index)),
  );
  assert.equal(accepted.indexOf(false), 99);
  assert.match(reports(page)[0], /queue is full/);
  await eventually(() => !!admit);
  admit(true);
  const numbers = Array.from({ length: 99 }, (_, index) => `${index}`);
  await eventually(() => frames, ['{"text":"hi","tags":["a"]}', ...numbers]);
  (await nth(0)).send('not over the form');
  (await nth(0)).close(1000);
  await hasStatus(page, 'gx-stream', 'closed');
  await hasText(page, 'button', 'Send');
});

test('a heartbeat replaces a silent socket, and keeps one that answers', async () => {
  const { page, sockets, frames } = await connect(
    '<p rx-source="URL" rx-heartbeat="600" rx-retry="1">Kept</p>',
    { onFrame: (socket, index) => index && socket.send('pong') },
  );
  await eventually(() => frames.length >= 4);
  assert.equal(sockets.length, 2);
  await hasText(page, 'p', 'Kept');
});
