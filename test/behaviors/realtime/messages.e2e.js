import assert from 'node:assert/strict';
import { test } from 'node:test';
import { BOOTLOADER, STRICT_CSP, useSite } from '../../support/site.js';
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

const site = useSite({}, { headers: { 'Content-Security-Policy': STRICT_CSP } });

async function listen(body, options) {
  const calls = endpoint(site, '/s');
  const page = await site.open(body, options);
  return { page, calls, call: await calls.nth(0) };
}

const reinsert = (page, selector) =>
  page.$eval(selector, (element) => element.replaceWith(element.cloneNode(true)));

test('a reply streams in as text, and its last event ends it for good, also after Back', async () => {
  const { page, call, calls } = await listen(
    '<p rx-source="/s" rx-field="content" rx-swap="append-text" rx-close="stop"></p>',
  );
  call.write('retry: 1\n\n');
  call.send('{"content":"Hé"}', '{"content":" <b>x</b>"}');
  call.write('event: stop\n\ndata: {"content":"late"}\n\n');
  await hasStatus(page, 'p', 'closed');
  await eventually(() => call.isClosed);
  await reinsert(page, 'p');
  await sleep(100);
  await hasText(page, 'p', 'Hé <b>x</b>');
  await hasStatus(page, 'p', 'closed');
  assert.equal(calls.length, 1);
  assert.deepEqual(page.problems, []);
});

test('named events reach their own elements, formatted, over one connection', async () => {
  const { page, call, calls } = await listen(`
    <span rx-source="/s" rx-on="price" fx-format="currency"></span>
    <gx-stream source="/s#x" on="a, b" field="list[1].name">–</gx-stream>
    <i rx-source="s" rx-on="*" rx-swap="append-text"></i>
    <progress rx-source="/s" rx-on="price" max="2000"></progress>`);
  await hasStatus(page, 'gx-stream', 'open');
  call.write('event: price\ndata: 1234.5\n\n');
  await hasText(page, 'span', '$1,234.50');
  await hasText(page, 'i', '1234.5');
  assert.equal(await page.$eval('progress', ({ value }) => value), 1234.5);
  call.write('event: b\ndata: {"list":[0,{"name":0}]}\n\nevent: price\ndata: 2\n\n');
  await hasText(page, 'gx-stream', '0');
  await hasText(page, 'span', '$2.00');
  assert.equal(calls.length, 1);

  await page.$$eval('span,i,progress', (all) => all.forEach((one) => one.remove()));
  call.write('event: a\ndata: {"list":[0,{"name":"still"}]}\n\n');
  await hasText(page, 'gx-stream', 'still');
  await page.$eval('gx-stream', (element) => element.remove());
  await eventually(() => call.isClosed);
});

test('a bad or oversized message is reported, and the stream goes on', async () => {
  const { page, call } = await listen(
    '<p rx-source="/s" rx-field="a" rx-swap="append-text" rx-max-size="50"></p>',
  );
  call.send('{"a":1}', '{oops', `{"a":"${'x'.repeat(50)}"}`, '{"b":1}', '{"a":2}');
  await hasText(page, 'p', '12');
  assert.deepEqual(
    reports(page).map((text) => /no JSON field|too large/.exec(text)[0]),
    ['no JSON field', 'too large', 'no JSON field'],
  );
});

test('HTML is swapped in when asked for, in order, and is upgraded', async () => {
  const modes = ['innerHTML', 'beforeend', 'afterbegin'];
  const { page, call } = await listen(
    modes
      .map(
        (mode) =>
          `<table><tbody id="${mode}" rx-source="/s" rx-swap="${mode}"><tr><td>0</tbody></table>`,
      )
      .join('') +
      '<table><tr rx-source="/s" rx-swap="beforebegin"></tr><tr rx-source="/s" rx-swap="afterend"></tr></table>',
  );
  call.send('<tr><td>1</td></tr>', '<tr><td fx-format="percent">2</td></tr>');
  await hasText(page, '#innerHTML td', '200%');
  await hasText(page, '#beforeend td', ['0', '1', '200%']);
  await hasText(page, '#afterbegin td', ['200%', '1', '0']);
  await hasText(page, 'table:last-of-type td', ['1', '200%', '200%', '1']);
  assert.deepEqual(page.problems, []);
});

test('a template shows fields as text, and refuses a script URL', async () => {
  const { page, call } = await listen(`<ul rx-source="/s"><template>
    <li><a rx-field="user.name" rx-attr="href:url, onclick:url"></a></li></template></ul>`);
  call.send(
    '{"user":{"name":"<i>A</i>"},"url":"/a"}',
    '{"user":{"name":"B"},"url":" javascript:x"}',
  );
  await hasText(page, 'a', ['<i>A</i>', 'B']);
  assert.deepEqual(
    await page.$$eval('a', (all) =>
      all.map((a) => [a.getAttribute('href'), a.hasAttribute('onclick')]),
    ),
    [
      ['/a', false],
      [null, false],
    ],
  );
});

test('a template whose item is a form does not stop the stream', async () => {
  const { page, call } = await listen(`<gx-stream source="/s">
    <template><form><b rx-field="name"></b></form></template></gx-stream>`);
  call.send('{"name":"A"}');
  await hasText(page, 'b', 'A');
  call.send('{"name":"B"}');
  await hasText(page, 'b', ['A', 'B']);
});

test('a trigger fires for each message and leaves the content alone', async () => {
  const { page, call } = await listen('<p rx-source="/s" rx-trigger="news">Kept</p>', {
    prepare: recording('news'),
  });
  call.send('{"n":1}', 'plain');
  await eventually(() => seen(page), [{ n: 1 }, 'plain']);
  await hasText(page, 'p', 'Kept');
});

test('messages merge into bound state', async () => {
  const { page, call } = await listen(`
    <div rx-source="/s" rx-state><b bx-bind="a"></b><b bx-bind="b"></b></div>
    <div rx-source="/s" rx-state="last"><b bx-bind="last.b"></b></div>`);
  call.send('{"a":1}', '{"b":2}');
  await hasText(page, 'b', ['1', '2', '2']);
});

test('rx:message can be cancelled, and a late target gets what it missed', async () => {
  const { page, call } = await listen(
    '<p rx-source="/s" rx-target="#out" rx-swap="append-text"></p>',
  );
  await page.evaluate(() =>
    addEventListener('rx:message', (event) => event.detail.data === 'b' && event.preventDefault()),
  );
  call.send('a', 'b', 'c');
  await eventually(() => reports(page).length, 1);
  await page.evaluate(() =>
    document.body.append(Object.assign(document.createElement('div'), { id: 'out' })),
  );
  await hasText(page, '#out', 'ac');
});

test('a morph to the old text keeps the stream’s, and new text from the server wins', async () => {
  const head = `${BOOTLOADER}<script src="/node_modules/idiomorph/dist/idiomorph.js"></script>`;
  const markup = (text) => `<p id="p" rx-source="/s" fx-format="currency">${text}</p>`;
  const { page, call, calls } = await listen(markup(1), { head, bypassCSP: true });
  const morph = (text) =>
    page.$eval('p', (p, html) => void window.Idiomorph.morph(p, html), markup(text));
  call.send('5');
  await hasText(page, 'p', '$5.00');
  await morph(1);
  assert.equal(await page.textContent('p'), '$5.00');
  await morph(7);
  assert.equal(await page.textContent('p'), '$7.00');
  await hasStatus(page, 'p', 'open');
  assert.equal(calls.length, 1);
});

test('a restored copy resumes after the last event that it shows', async () => {
  const { page, call, calls } = await listen('<p rx-source="/s" rx-swap="append-text"></p>');
  call.write('id: 4\ndata: a\n\n');
  await hasText(page, 'p', 'a');
  await reinsert(page, 'p');
  assert.equal((await calls.nth(1)).request.headers['last-event-id'], '4');
});

test('a hidden tab, whose timers do not run, loses nothing', async () => {
  const { page, call } = await listen('<p rx-source="/s" rx-swap="append-text"></p>');
  await page.evaluate(() => {
    Object.defineProperty(document, 'hidden', { value: true });
    window.setTimeout = window.requestAnimationFrame = () => 0;
  });
  call.send('a', 'b');
  await eventually(() => page.evaluate(() => document.body.textContent), 'ab');
});

test('a burst arrives whole and in order, in few writes', async () => {
  const { page, call } = await listen('<p rx-source="/s" rx-swap="append-text"></p>');
  await page.$eval('p', (p) => {
    window.writes = 0;
    const init = { subtree: true, childList: true, characterData: true };
    new MutationObserver((records) => (window.writes += records.length)).observe(p, init);
  });
  const numbers = Array.from({ length: 10_000 }, (_, index) => `${index},`);
  numbers.forEach((number) => call.send(number));
  await hasText(page, 'p', numbers.join(''));
  assert.ok((await page.evaluate(() => window.writes)) < 1000);
});

test('both forms get a message that is sent the moment that they connect', async () => {
  const calls = endpoint(site, '/s', (call) => (call.open(), call.send('first')));
  const page = await site.open('<p rx-source="/s"></p><gx-stream source="/s"></gx-stream>');
  await hasText(page, 'p,gx-stream', ['first', 'first']);
  assert.equal(calls.length, 1);
});

for (const version of [2, 4]) {
  test(`a fresh element that htmx ${version} swaps in starts its stream anew`, async () => {
    const markup = '<p id="p" rx-source="/s" rx-swap="append-text" rx-close="stop"></p>';
    site.routes['/again'] = markup;
    const calls = endpoint(site, '/s', (call, index) => {
      call.open();
      call.write(`id: 1\ndata: answer ${index}\n\nevent: stop\n\n`);
    });
    const page = await site.open(
      `<button hx-get="/again" hx-target="#p" hx-swap="outerHTML">Again</button>${markup}`,
      {
        head: `${BOOTLOADER}<script src="/node_modules/htmx${version}/dist/htmx.js"></script>`,
        bypassCSP: true,
      },
    );
    await hasText(page, 'p', 'answer 0');
    await page.click('button');
    await hasText(page, 'p', 'answer 1');
    assert.equal(calls[1].request.headers['last-event-id'], undefined);
  });
}
