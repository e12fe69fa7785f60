import assert from 'node:assert/strict';
import { test } from 'node:test';
import { serve } from '../../../scripts/static-server.js';
import { BOOTLOADER, useSite } from '../../support/site.js';
import {
  endpoint,
  eventually,
  hasStatus,
  hasText,
  recording,
  reports,
  seen,
  sleep,
} from './support.js';

const site = useSite();
const head = `${BOOTLOADER}<meta name="csrf-token" content="secret">`;
const json = ({ response }, value, status = 200) =>
  response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(value));

test('it reconnects after a drop and a 5xx, as late as asked, from the last id', async () => {
  const calls = endpoint(site, '/s', (call, index) =>
    index === 1 ? call.response.writeHead(503).end() : call.open(),
  );
  const page = await site.open('<p rx-source="/s" rx-swap="append-text" rx-retry="60000"></p>', {
    prepare: recording('rx:status'),
  });
  await page.evaluate(() => addEventListener('rx:reconnect', () => window.seen.push('back')));
  (await calls.nth(0)).write('retry: 80\nid: é7\ndata: a\n\nid: 8\ndata: cut off');
  await hasText(page, 'p', 'a');
  const droppedAt = Date.now();
  calls[0].response.destroy();
  (await calls.nth(2)).send('b');
  await hasText(page, 'p', 'ab');

  assert.ok(calls[1].at - droppedAt >= 75 && calls[2].at - calls[1].at >= 155);
  assert.equal(Buffer.from(calls[2].request.headers['last-event-id'], 'latin1').toString(), 'é7');
  assert.deepEqual(
    (await seen(page)).map((detail) => detail.status ?? detail),
    ['connecting', 'open', 'reconnecting', 'open', 'back'],
  );
  assert.deepEqual(reports(page), []);
});

test('a 204 ends it, and a refusal or a login page fails it with a report', async () => {
  const codes = [204, 401, 403, 404, 200];
  const calls = codes.map((code) =>
    endpoint(site, `/${code}`, ({ response }) => response.writeHead(code).end()),
  );
  const page = await site.open(
    codes.map((code) => `<p id="p${code}" rx-source="/${code}" rx-retry="1">Kept</p>`).join(''),
  );
  for (const code of codes) await hasStatus(page, `#p${code}`, code === 204 ? 'closed' : 'failed');
  await sleep(100);
  assert.deepEqual(
    calls.map(({ length }) => length),
    [1, 1, 1, 1, 1],
  );
  assert.equal(reports(page).length, 4);
  await hasText(
    page,
    'p',
    codes.map(() => 'Kept'),
  );
});

test('a POST carries its body, headers and token, and is never resent', async () => {
  const calls = endpoint(site, '/s');
  const page = await site.open(
    `<p rx-source="/s" rx-method="post" rx-body='{"q":1}' rx-headers='{"X-Team":"a"}' rx-retry="1"></p>`,
    { head },
  );
  const { request, body, response } = await calls.nth(0);
  assert.deepEqual(
    [
      request.method,
      body,
      ...['content-type', 'x-team', 'x-csrf-token'].map((name) => request.headers[name]),
    ],
    ['POST', '{"q":1}', 'application/json', 'a', 'secret'],
  );
  await hasStatus(page, 'p', 'open');
  response.destroy();
  await hasStatus(page, 'p', 'failed');
  await page.$eval('p', (p) => p.replaceWith(p.cloneNode(true)));
  await sleep(100);
  assert.equal(calls.length, 1);
});

test('another origin gets cookies only when asked, and never the token', async () => {
  const other = await serve(
    {},
    {
      headers: {
        'Access-Control-Allow-Origin': site.url,
        'Access-Control-Allow-Credentials': 'true',
      },
    },
  );
  try {
    const [plain, asked] = [endpoint(other, '/plain'), endpoint(other, '/asked')];
    await site.open(
      `<script>document.cookie = 'a=1'</script><p rx-source="${other.url}/plain"></p>
       <p rx-source="${other.url}/asked" rx-credentials rx-method="post"></p>`,
      { head },
    );
    assert.equal((await plain.nth(0)).request.headers.cookie, undefined);
    const { method, headers } = (await asked.nth(0)).request;
    assert.deepEqual([method, headers.cookie, headers['x-csrf-token']], ['POST', 'a=1', undefined]);
  } finally {
    await other.close();
  }
});

test('pagehide closes the connection, and coming back resumes it', async () => {
  const calls = endpoint(site, '/s');
  const page = await site.open('<p rx-source="/s"></p>', { prepare: recording('rx:reconnect') });
  const fire = (type) =>
    page.evaluate(
      (name) => dispatchEvent(new PageTransitionEvent(name, { persisted: true })),
      type,
    );
  await hasStatus(page, 'p', 'open');
  await fire('pagehide');
  await eventually(() => calls[0].isClosed);
  await hasStatus(page, 'p', 'closed');
  await fire('pageshow');
  await eventually(() => seen(page), [null]);
});

test('a new source replaces the connection, and the element closes and opens on request', async () => {
  const [first, second] = [endpoint(site, '/a'), endpoint(site, '/b')];
  const page = await site.open('<gx-stream source="/a"></gx-stream>');
  await first.nth(0);
  await page.$eval('gx-stream', (element) => (element.source = '/b'));
  await second.nth(0);
  await page.$eval('gx-stream', (element) => element.close());
  await eventually(() => first[0].isClosed && second[0].isClosed);
  await page.$eval('gx-stream', (element) => element.open());
  (await second.nth(1)).send('again');
  await hasText(page, 'gx-stream', 'again');
});

for (const markup of [
  (fields) =>
    `<form rx-source="/s" rx-target="#out" rx-swap="append-text" rx-reset>${fields}</form>`,
  (fields) =>
    `<gx-stream source="/s" target="#out" swap="append-text" reset><form>${fields}</form></gx-stream>`,
]) {
  test(`${markup('').split(' ')[0]}> posts on submit, and streams each answer afresh`, async () => {
    const calls = endpoint(site, '/s');
    const page = await site.open(
      markup('<input name="q"><button name="go" value="1">Ask</button>') + '<p id="out"></p>',
      { head },
    );
    await page.fill('input', 'a b');
    await page.click('button');
    const first = await calls.nth(0);
    assert.deepEqual([first.request.method, first.body], ['POST', 'q=a+b&go=1']);
    first.send('one');
    await hasText(page, '#out', 'one');
    assert.equal(await page.getAttribute('#out', 'aria-busy'), 'true');
    assert.equal(await page.inputValue('input'), '');

    await page.click('button');
    (await calls.nth(1)).response.end('data: two\n\n');
    await hasText(page, '#out', 'two');
    await hasStatus(page, '[data-rx-status]', 'closed');
    assert.equal(await page.getAttribute('#out', 'aria-busy'), null);
    assert.ok(first.isClosed);
    assert.deepEqual(page.problems, []);
  });
}

test("a button's formaction and formmethod decide where and how a form streams", async () => {
  const [usual, other] = [endpoint(site, '/s'), endpoint(site, '/other')];
  const page = await site.open(
    `<dialog open><form rx-source="/s" rx-method="post"><input name="q" value="a"><output></output>
      <button formaction="/other">Other</button><button formmethod="get">Get</button>
      <button formaction="http://">Broken</button><button formmethod="dialog">Cancel</button></form></dialog>`,
  );
  await page.click('text=Other');
  (await other.nth(0)).send('there');
  await hasText(page, 'output', 'there');
  await page.click('text=Get');
  const { method, url } = (await usual.nth(0)).request;
  assert.deepEqual([other[0].body, method, url], ['q=a', 'GET', '/s?q=a']);
  await page.click('text=Broken');
  await eventually(() => /formaction/.test(reports(page)));
  await page.click('text=Cancel');
  await page.waitForSelector('dialog', { state: 'hidden' });
  assert.equal(usual.length, 1);
});

test('an invalid bound form sends nothing, and a 422 lands on its fields', async () => {
  const calls = endpoint(site, '/s', (call) => json(call, { errors: { q: ['Too rude.'] } }, 422));
  const page = await site.open(
    '<form bx-form rx-source="/s"><input name="q" bx-validate="required"><button>Ask</button><output></output></form>',
  );
  await page.click('button');
  await page.waitForSelector('[aria-invalid=true]');
  await page.fill('input', 'x');
  await page.click('button');
  await page.getByText('Too rude.').first().waitFor();
  assert.deepEqual(
    calls.map(({ body }) => body),
    ['q=x'],
  );
});

test('a form is reset only when the server takes it, and not over newer typing', async () => {
  const calls = endpoint(site, '/s', () => {});
  const page = await site.open(
    '<form rx-source="/s" rx-reset><input name="q"><button>Ask</button><output></output></form>',
  );
  async function ask(question, answer, status) {
    const index = calls.length;
    await page.fill('input', question);
    await page.click('button');
    await answer(await calls.nth(index));
    await hasStatus(page, 'form', status);
    return page.inputValue('input');
  }
  const refuse = (call) => json(call, { errors: { q: ['Too long.'] } }, 422);
  assert.equal(await ask('long', refuse, 'failed'), 'long');
  await page.getByText('Too long.').first().waitFor();
  assert.equal(await ask('short', (call) => json(call, {}, 500), 'failed'), 'short');
  assert.equal(await ask('short', (call) => call.response.writeHead(204).end(), 'closed'), '');
  const openLate = (call) => page.fill('input', 'next').then(call.open);
  assert.equal(await ask('slow', openLate, 'open'), 'next');
});

test('long polling takes every kind of answer, keeps its place and ends on a 204', async () => {
  const answers = [
    (call) => call.response.end('a'),
    (call) =>
      json(call, [
        { event: 'message', id: 5, data: 'b' },
        { event: 'other', data: 'x' },
      ]),
    (call) => call.response.writeHead(500).end(),
    (call) => (call.open(), call.response.end('id: 6\ndata: c\n\n')),
    (call) => call.response.writeHead(204).end(),
  ];
  const calls = endpoint(site, '/s', (call, index) => index && answers[index](call));
  const page = await site.open(
    '<p rx-source="/s" rx-transport="poll" rx-swap="append-text" rx-retry="1"></p>',
  );
  await hasStatus(page, 'p', 'open');
  answers[0](calls[0]);
  await hasStatus(page, 'p', 'closed');
  await hasText(page, 'p', 'abc');
  assert.deepEqual(
    calls.map(({ request }) => request.headers['last-event-id']),
    [undefined, undefined, '5', '5', '6'],
  );
});
