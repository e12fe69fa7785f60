import assert from 'node:assert/strict';
import { beforeEach, test } from 'node:test';
import { BOOTLOADER, useSite } from '../../support/site.js';

/** Requests to /held wait here until the test answers them. */
const held = [];
const site = useSite({
  '/held': (request, response) => held.push({ url: request.url, response }),
});
beforeEach(() => held.splice(0));

async function arrived(count) {
  for (let tries = 0; held.length < count && tries < 500; tries++) {
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  assert.equal(held.length, count);
}

const answer = (index, body = 'Done', status = 200) =>
  held[index].response
    .writeHead(status, { 'Content-Type': 'text/html', 'Cache-Control': 'no-store' })
    .end(body);
const busy = (page) => page.$$eval('[aria-busy=true]', (all) => all.map(({ id }) => id));
const idle = (page) =>
  page.waitForSelector('[aria-busy=true]', { state: 'detached', timeout: 5000 });

const open = (body, autoDetect, head) =>
  site.open(body, { head, config: { modules: { lx: { minDisplayMs: 0, autoDetect } } } });
const panel = (script) =>
  `<div id="outer" lx-strategy="fade"><div id="it" lx-strategy="spinner"><button onclick="${script}">Go</button></div></div>`;

// Each URL is new, since a browser queues requests for the same one.
const HELD = "'/held?' + Math.random()";
const SEND = {
  fetch: `const c = (window.handle = new AbortController()); fetch(${HELD}, c).catch(() => {})`,
  xhr: `const x = (window.handle = new XMLHttpRequest()); x.open('GET', ${HELD}); x.send()`,
};

for (const [source, script] of Object.entries(SEND)) {
  test(`${source}: overlapping requests are counted, and failure and abort end them`, async () => {
    const page = await open(panel(script));
    for (const count of [1, 2, 3]) {
      await page.click('button');
      await arrived(count);
    }
    answer(0, '', 500);
    answer(1);
    await page.waitForFunction(() =>
      performance.getEntriesByType('resource').some(({ name }) => name.includes('held')),
    );
    assert.deepEqual(await busy(page), ['it']);
    await page.evaluate(() => window.handle.abort());
    await idle(page);
  });

  test(`${source}: a request from a timer is dark, and one after an await is not`, async () => {
    const page = await open(
      panel(`setTimeout(() => { ${script} })`) +
        `<a id="later" lx-strategy="fade" onclick="(async () => { await 0; await 0; ${script} })()">A</a>`,
    );
    await page.click('button');
    await arrived(1);
    assert.deepEqual(await busy(page), []);
    await page.$eval('a', (link) => link.click());
    assert.deepEqual(await busy(page), ['later']);
  });

  test(`${source} can be switched off`, async () => {
    const page = await open(panel(script), { [source]: false });
    await page.click('button');
    await arrived(1);
    assert.deepEqual(await busy(page), []);
  });
}

test('callers of fetch see streams, errors and unhandled failures as before', async () => {
  const page = await open(panel(`window.result = fetch('/held'); fetch('http://')`));
  const unhandled = page.waitForEvent('pageerror');
  await page.click('button');
  assert.equal((await unhandled).name, 'TypeError');
  await arrived(1);
  held[0].response.writeHead(200, { 'Content-Type': 'text/event-stream' }).write('first');
  const seen = await page.evaluate(async () => {
    const { value } = await (await window.result).body.getReader().read();
    return [new TextDecoder().decode(value), fetch.name, fetch.length];
  });
  assert.deepEqual(seen, ['first', 'fetch', 1]);
});

test('an XHR that is opened again ends its request', async () => {
  const page = await open(panel(SEND.xhr));
  await page.click('button');
  await page.evaluate(() => window.handle.open('GET', '/held'));
  assert.deepEqual(await busy(page), []);
});

const form = (attributes) => `<form id="form" ${attributes}><input name="q" value="a">
  <button id="save" name="do" value="save" lx-strategy="spinner">Save</button><button id="other">Other</button></form><p id="out"></p>`;

test('a busy button sends its name and value once, and keeps its focus', async () => {
  const page = await open(form('action="/held" target="frame"') + '<iframe name="frame"></iframe>');
  await page.focus('#save');
  await page.keyboard.press('Enter');
  await arrived(1);
  await page.keyboard.press('Enter');
  await page.$eval('#other', (button) => button.click());
  assert.deepEqual(await busy(page), ['save']);
  assert.equal(await page.evaluate(() => document.activeElement.id), 'save');
  answer(0);
  await idle(page);
  assert.deepEqual(
    held.map(({ url }) => url),
    ['/held?q=a&do=save'],
  );
});

test('a form that leaves the page is busy until then, and idle after Back', async () => {
  const page = await open(form('action="/held" lx-strategy="fade"'));
  const during = await page.$eval('#save', (button) => {
    button.click();
    return [button, button.form].map((element) => element.getAttribute('aria-busy'));
  });
  assert.deepEqual(during, ['true', 'true']);
  await arrived(1);
  answer(0);
  await page.waitForURL(/held/);
  await page.goBack();
  await page.evaluate(() => window.genx.ready);
  assert.deepEqual(await busy(page), []);
});

test('a form that a script submits is busy until it is stopped', async () => {
  const page = await open(form('action="/held" lx-strategy="fade"'));
  const states = await page.$eval('form', async (form) => {
    const next = (type) =>
      new Promise((resolve) => {
        form.addEventListener(type, () => resolve(type));
        setTimeout(resolve, 3000, 'nothing');
      });
    const [started, ended] = [next('lx:start'), next('lx:end')];
    form.submit();
    await started;
    window.stop();
    return [await started, await ended];
  });
  assert.deepEqual(states, ['lx:start', 'lx:end']);
});

test('a page that comes out of the back/forward cache is idle', async () => {
  const page = await open(panel(SEND.fetch));
  await page.click('button');
  await page.evaluate(() =>
    dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true })),
  );
  assert.deepEqual(await busy(page), []);
});

test('a form that is stopped, cancelled or not watched is idle', async () => {
  const submit = async (attributes, autoDetect) =>
    (await open(form(`action="/held" ${attributes}`), autoDetect)).$eval(
      '#save',
      async (button) => {
        button.click();
        await new Promise((resolve) => setTimeout(resolve, 50));
        const wasBusy = button.hasAttribute('aria-busy');
        window.stop();
        await new Promise((resolve) => setTimeout(resolve, 50));
        return [wasBusy, button.hasAttribute('aria-busy')];
      },
    );
  assert.deepEqual(await submit(''), [true, false]);
  assert.deepEqual(await submit('onsubmit="return false"'), [false, false]);
  assert.deepEqual(await submit('', { forms: false }), [false, false]);
});

test('a button that was disabled stays so', async () => {
  const page = await open('<button id="it" lx-loading disabled>A</button>');
  await page.$eval('#it', (button) => button.setAttribute('lx-loading', 'false'));
  await idle(page);
  assert.equal(await page.isDisabled('#it'), true);
});

for (const version of [2, 4]) {
  const head = `<script src="/node_modules/htmx${version}/dist/htmx.js"></script>${BOOTLOADER}`;
  const htmxForm = form('hx-get="/held" hx-target="#out"');

  test(`htmx ${version}: the button of a form is busy once, by the htmx switch alone`, async () => {
    const page = await open(htmxForm, { fetch: false, xhr: false, forms: false }, head);
    await page.dblclick('#save');
    await arrived(1);
    assert.deepEqual(await busy(page), ['save']);
    answer(0);
    await idle(page);
    await page.waitForSelector('#out:text("Done")');
    assert.deepEqual(
      held.map(({ url }) => url),
      ['/held?q=a&do=save'],
    );
  });

  test(`htmx ${version}: switched off, it is not seen as fetch or XHR either`, async () => {
    const page = await open(htmxForm, { htmx: false }, head);
    await page.click('#save');
    await arrived(1);
    assert.deepEqual(await busy(page), []);
  });

  test(`htmx ${version}: a region that loads itself shows a skeleton until the swap`, async () => {
    const page = await open(
      '<div id="it" lx-strategy="skeleton" hx-get="/held" hx-trigger="load"></div>',
      undefined,
      head,
    );
    await arrived(1);
    assert.deepEqual(await busy(page), ['it']);
    answer(0, '<p>Done</p>');
    await idle(page);
    await page.waitForSelector('#it p:not([class])');
    assert.equal(await page.innerHTML('#it'), '<p>Done</p>');
  });

  test(`htmx ${version}: a click counts on an element that also polls`, async () => {
    const page = await open(
      '<button id="it" lx-strategy="spinner" hx-get="/held" hx-trigger="click, every 600s">Go</button>',
      undefined,
      head,
    );
    await page.click('button');
    await arrived(1);
    assert.deepEqual(await busy(page), ['it']);
  });

  test(`htmx ${version}: an abort ends the state, and polling is dark`, async () => {
    const page = await open(
      `<div id="it" lx-strategy="fade"><p hx-get="/held?poll" hx-trigger="every 100ms"></p><button hx-get="/held">Go</button></div>`,
      undefined,
      head,
    );
    await arrived(1);
    assert.deepEqual(await busy(page), []);
    await page.click('button');
    await arrived(2);
    assert.deepEqual(await busy(page), ['it']);
    await page.evaluate(() => window.htmx.trigger(document.querySelector('button'), 'htmx:abort'));
    await idle(page);
  });
}
