import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { authorization, startPusherServer } from '../../support/pusher-server.js';
import { BOOTLOADER, STRICT_CSP, useSite } from '../../support/site.js';
import { endpoint, eventually, hasStatus, hasText, recording, reports, seen } from './support.js';

const site = useSite();
const pusher = await startPusherServer();
after(() => pusher.close());

const META = '<meta name="csrf-token" content="first">';
const script = (file) => `<script src="/node_modules/${file}"></script>`;
const LIBRARIES = script('pusher-js/dist/web/pusher.js') + script('laravel-echo/dist/echo.iife.js');
const MAKE_ECHO = `window.Echo = new (Echo.default ?? Echo)(${JSON.stringify(pusher.settings)})`;

/** With an Echo made from the configuration. */
const open = (body, { head = '', rx, ...options } = {}) =>
  site.open(body, {
    head: META + BOOTLOADER + head,
    config: { modules: { rx: { ...pusher.settings, ...rx } } },
    ...options,
  });
const authorize = (id, name) =>
  endpoint(site, '/broadcasting/auth', ({ response }) => response.end(authorization(id, name)));
const remove = (page, selector) => page.$eval(selector, (element) => element.remove());

test('class names, dotted names and * all match, and the last element ends the connection', async () => {
  const page = await open(`
    <p id="a" rx-channel="news" rx-on="Posted, Orders.Shipped" rx-field="n" rx-swap="append-text"></p>
    <p id="b" rx-channel="news" rx-on="post.made .post.gone App\\Events\\Posted" rx-field="n" rx-swap="append-text"></p>
    <gx-channel channel="news" on="*" field="n" swap="append-text"></gx-channel>`);
  await hasStatus(page, 'gx-channel', 'open');
  const events = [
    'App\\Events\\Posted',
    'App\\Events\\Orders\\Shipped',
    'post.made',
    'post.gone',
    'client-Posted',
  ];
  events.forEach((event, n) => pusher.broadcast('news', event, { n }));
  await hasText(page, '#a,#b,gx-channel', ['01', '023', '0123']);

  await remove(page, '#a');
  await remove(page, 'gx-channel');
  pusher.broadcast('news', 'post.made', { n: 9 });
  await hasText(page, '#b', '0239');
  await remove(page, '#b');
  await eventually(() => pusher.clients.size, 0);
  await page.evaluate(() =>
    document.body.insertAdjacentHTML('beforeend', '<p rx-channel="news"></p>'),
  );
  await hasStatus(page, 'p', 'open');
  assert.deepEqual(page.problems, []);
});

test('the page’s own Echo is used even if it comes late, and keeps its own listeners', async () => {
  const page = await site.open(
    '<p rx-channel="mine" rx-on="Posted" rx-field="n"></p><i rx-channel="ours"></i>',
    {
      head: LIBRARIES + BOOTLOADER,
    },
  );
  await hasStatus(page, 'p', 'failed');
  assert.match(reports(page)[0], /no window.Echo/);
  await page.evaluate(`void (${MAKE_ECHO})`);
  await hasStatus(page, 'p', 'open');
  await page.evaluate(
    () => void window.Echo.channel('mine').listen('Posted', (data) => (window.seen = data)),
  );
  await remove(page, 'p');
  await remove(page, 'i');
  await eventually(() => pusher.subscribers('ours').length, 0);
  pusher.broadcast('mine', 'App\\Events\\Posted', { n: 1 });
  await eventually(() => seen(page), { n: 1 });
  assert.ok(!page.requested.includes('/dist/vendor/echo.js'));
});

test('after a drop, the page’s Echo authorizes with the current token and tells the page', async () => {
  const calls = authorize();
  const page = await site.open('<p rx-channel="private-a"></p>', {
    head: `${META}${LIBRARIES}<script>${MAKE_ECHO}</script>${BOOTLOADER}`,
    prepare: recording('rx:reconnect'),
  });
  await hasStatus(page, 'p', 'open');
  await page.$eval('[name=csrf-token]', (meta) => (meta.content = 'second'));
  pusher.dropAll();
  await hasStatus(page, 'p', 'reconnecting');
  await eventually(() => seen(page), [null]);
  assert.deepEqual(
    calls.map(({ request }) => request.headers['x-csrf-token']),
    ['first', 'second'],
  );
});

for (const version of [2, 4]) {
  test(`an event makes htmx ${version} reload, with the socket’s id`, async () => {
    authorize();
    const calls = endpoint(site, '/comments', ({ response }) => response.end('<p>New</p>'));
    const page = await open(
      `<div rx-channel="private-comments" rx-on="CommentSent" rx-trigger="reload"
        hx-get="/comments" hx-trigger="reload" hx-swap="afterbegin"><p>Old</p></div>`,
      { head: script(`htmx${version}/dist/htmx.js`) },
    );
    await hasStatus(page, 'div[rx-channel]', 'open');
    pusher.broadcast('private-comments', 'App\\Events\\CommentSent', {});
    await hasText(page, 'p', ['New', 'Old']);
    assert.equal(
      calls[0].request.headers['x-socket-id'],
      pusher.subscribers('private-comments')[0].id,
    );
  });
}

test('a refused channel or key fails with a report, and a failing endpoint is asked again', async () => {
  endpoint(site, '/broadcasting/auth', ({ response, body }, index) =>
    response.writeHead(body.includes('secret') ? 403 : index < 2 ? 500 : 200).end(authorization()),
  );
  const page = await open('<p rx-channel="private-secret"></p><i rx-channel="private-shaky"></i>');
  await hasStatus(page, 'p', 'failed');
  await hasStatus(page, 'i', 'open');
  assert.match(
    reports(page).join(),
    /^genX <p rx-channel>: could not join private-secret: 403[^,]*$/,
  );

  const unknown = await open('<p rx-channel="news"></p>', { rx: { key: 'other' } });
  await hasStatus(unknown, 'p', 'failed');
  assert.match(reports(unknown)[0], /4001/);
});

test('presence lists and counts members, survives a snapshot, and shows who is typing', async () => {
  const content = `<b rx-count>0</b><ul><template><li rx-field="name"></li></template></ul>
    <input rx-whisper><p rx-typing></p>`;
  authorize(1, 'Ada');
  const ada = await open(`<div rx-channel="presence-room">${content}</div>`);
  await hasText(ada, 'b,li', ['1', 'Ada']);
  authorize(2, '<i>Bo</i>');
  const bo = await open(`<gx-presence channel="room">${content}</gx-presence>`);
  for (const page of [ada, bo]) await hasText(page, 'b,li', ['2', 'Ada', '<i>Bo</i>']);

  await ada.locator('input').pressSequentially('hi');
  await hasText(bo, 'p', 'Ada is typing…');
  await hasText(ada, 'p', '');
  await bo.evaluate(() => (document.body.innerHTML += ''));
  await hasText(bo, 'b,li,p', ['2', 'Ada', '<i>Bo</i>', '']);
  await bo.locator('input').pressSequentially('yo');
  await hasText(ada, 'p', '<i>Bo</i> is typing…');
  await bo.close();
  await hasText(ada, 'b,li,p', ['1', 'Ada', '']);
  assert.deepEqual(ada.problems, []);
});

test('the server’s count stays while no list of members can be had', async () => {
  endpoint(site, '/broadcasting/auth', ({ response, body }) =>
    response.writeHead(body.includes('secret') ? 403 : 500).end(),
  );
  const page = await open(`<b rx-channel="presence-shaky" rx-count>7</b>
    <i rx-channel="presence-secret" rx-count>8</i>`);
  await hasStatus(page, 'b', 'reconnecting');
  await hasStatus(page, 'i', 'failed');
  await hasText(page, 'b,i', ['7', '8']);
});

for (const version of [2, 4]) {
  test(`a member’s row has working attributes of htmx ${version}`, async () => {
    authorize(1, 'Ada');
    const calls = endpoint(site, '/wave', ({ response }) => response.writeHead(204).end());
    const page = await open(
      `<gx-presence channel="hall"><template>
        <button hx-post="/wave" name="to" rx-attr="value:name">Wave</button>
      </template></gx-presence>`,
      { head: script(`htmx${version}/dist/htmx.js`) },
    );
    await page.click('button');
    assert.equal((await calls.nth(0)).body, 'to=Ada');
  });
}

test('a notification becomes one toast, under a strict policy', async () => {
  authorize();
  const page = await open(
    '<div rx-channel="private-App.Models.User.1" rx-notifications></div>'.repeat(2),
    {
      head: `<meta http-equiv="Content-Security-Policy" content="${STRICT_CSP}; connect-src 'self' ws://127.0.0.1:*">`,
    },
  );
  await hasStatus(page, 'div', 'open');
  pusher.broadcast(
    'private-App.Models.User.1',
    'Illuminate\\Notifications\\Events\\BroadcastNotificationCreated',
    { message: 'Invoice paid', type: 'App\\Notifications\\Paid' },
  );
  await eventually(() => page.locator('.ux-toast', { hasText: 'Invoice paid' }).count(), 1);
  assert.deepEqual(page.problems, []);
});

test('htmx carries the id of the page’s Echo even without a channel in the markup', async () => {
  const calls = endpoint(site, '/like', ({ response }) => response.writeHead(204).end());
  const page = await site.open('<button hx-post="/like">Like</button>', {
    head: `${LIBRARIES}<script>${MAKE_ECHO}</script>${script('htmx2/dist/htmx.js')}${BOOTLOADER}`,
  });
  const id = await (await page.waitForFunction(() => window.Echo.socketId())).jsonValue();
  await page.click('button');
  assert.equal((await calls.nth(0)).request.headers['x-socket-id'], id);
});
