import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, forEachHtmx, latch, useHtmxSite } from '../htmx/support.js';

const site = useHtmxSite();
const BUTTON = '<button id="go" lx-strategy="spinner">Pay</button>';
const SENDERS = {
  button: '<button id="go" lx-strategy="spinner" hx-post="/pay" hx-swap="none">Pay</button>',
  form: `<form hx-post="/pay" hx-swap="none"><input id="field" name="a"><gx-loading><button id="go">Pay</button></gx-loading></form>`,
};

/** A driver waits for a page that is loading, so the page itself presses again, and reports. */
function pressAgainWhenTold() {
  const channel = new BroadcastChannel('test');
  channel.onmessage = () => {
    document.querySelector('#go')?.click();
    document.querySelector('form')?.requestSubmit();
    channel.postMessage(document.querySelectorAll('[aria-busy=true]').length);
  };
}

async function open(version, body, options) {
  const page = await site.openWith(version, body, {
    config: { modules: { lx: { minDisplayMs: 0 } } },
    ...options,
  });
  await page.evaluate(pressAgainWhenTold);
  site.routes['/blank'] = '<p>';
  const other = await page.context().newPage();
  await other.goto(site.url + '/blank');
  /** Resolves with the number of busy elements. */
  const pressAgain = () =>
    other.evaluate(
      () =>
        new Promise((resolve) => {
          const channel = new BroadcastChannel('test');
          channel.onmessage = ({ data }) => resolve(data);
          channel.postMessage('press');
        }),
    );
  return { page, pressAgain };
}

const idle = (page) => page.locator('[aria-busy=true]').waitFor({ state: 'detached' });
const count = (requests, expected) => eventually(() => assert.equal(requests.length, expected));

/** Presses once, and again while the answer at `path` is held back. */
async function assertSentOnce(
  { page, pressAgain },
  posts,
  path,
  press = () => page.click('#go', { noWaitAfter: true }),
) {
  const after = latch();
  const loads = site.answer(path, '<p id="next">Next</p>', { after });
  await press();
  await count(loads, 1);
  assert.equal(await pressAgain(), 1);
  after.open();
  await page.locator('#next').waitFor();
  assert.equal(posts.length, 1);
}

forEachHtmx('a busy button', (version) => {
  for (const [header, value, path] of [
    ['HX-Redirect', '/next', '/next'],
    ['HX-Location', '/next', '/next'],
    ['HX-Refresh', 'true', '/'],
  ]) {
    for (const [name, html] of Object.entries(SENDERS)) {
      test(`stays so during ${header} (${name})`, async () => {
        const posts = site.answer('/pay', '', { headers: { [header]: value } });
        const opened = await open(version, html);
        const enter = () => opened.page.press('#field', 'Enter', { noWaitAfter: true });
        await assertSentOnce(opened, posts, path, name === 'form' ? enter : undefined);
      });
    }
  }

  test('comes back when the user chooses to stay, or HX-Location fills only a part', async () => {
    const posts = site.answer('/pay', '', { headers: { 'HX-Redirect': '/next' } });
    const { page } = await open(version, SENDERS.button + '<p id="part"></p>');
    await page.evaluate(() => addEventListener('beforeunload', (event) => event.preventDefault()));
    const asked = page.waitForEvent('dialog').then((dialog) => dialog.dismiss());
    await page.click('#go', { noWaitAfter: true });
    await asked;
    await idle(page);
    assert.equal(posts.length, 1);

    site.answer('/next', 'Part');
    site.answer('/pay', '', { headers: { 'HX-Location': '{"path":"/next","target":"#part"}' } });
    await page.click('#go');
    await page.getByText('Part').waitFor();
    await idle(page);
  });

  test('comes back after a redirect to a download', async () => {
    site.answer('/pay', '', { headers: { 'HX-Redirect': '/file' } });
    site.answer('/file', 'a,b', { headers: { 'Content-Disposition': 'attachment' } });
    const { page } = await open(version, SENDERS.button, {
      prepare: (page) => page.clock.install(),
    });
    await Promise.all([page.waitForEvent('download'), page.click('#go')]);
    assert.equal(await page.getAttribute('#go', 'aria-busy'), 'true');
    await page.clock.fastForward(10_000);
    await idle(page);
  });

  for (const sender of ['<form', '<button'])
    test(`posts once when it is pressed twice while a rule is checked (${sender}>)`, async () => {
      const posts = site.answer('/pay');
      const form = `<form bx-form><input name="code" value="a" bx-validate="custom:isFree">${BUTTON}</form><p></p>`;
      const { page } = await open(
        version,
        form.replace(sender, '$& hx-post="/pay" hx-target="next p"'),
      );
      await page.evaluate(() => {
        const verdict = new Promise((resolve) => (window.decide = resolve));
        window.bxXFactory.autoInit(document.body).data.isFree = () => verdict;
      });
      await page.dblclick('#go');
      await page.evaluate(() => window.decide(true));
      await page.getByText('done').waitFor();
      await idle(page);
      assert.equal(posts.length, 1);
    });

  test('stays so until a delayed swap', async () => {
    const posts = site.answer('/pay', 'Paid');
    const html = SENDERS.button.replace(
      'hx-swap="none"',
      'hx-target="next p" hx-swap="innerHTML swap:60s"',
    );
    const { page, pressAgain } = await open(version, html + '<p></p>', {
      prepare: (page) => page.clock.install(),
    });
    await page.click('#go');
    await page.locator('.htmx-swapping').waitFor({ state: 'attached' });
    assert.equal(await pressAgain(), 1);
    await page.clock.fastForward(60_000);
    await idle(page);
    assert.equal(posts.length, 1);
  });
});

test('a button stays busy while the script that it ran leaves the page', async () => {
  const posts = site.answer('/pay', { url: '/next' });
  const script = `fetch('/pay', { method: 'POST' }).then((answer) => answer.json()).then(({ url }) => { location = url; history.replaceState(null, '', '?paid') })`;
  await assertSentOnce(
    await open(2, BUTTON.replace('id=', `onclick="${script}" id=`)),
    posts,
    '/next',
  );
});

test('a form without a button is sent once, unless it is edited', async () => {
  const after = latch();
  const posts = site.answer('/pay', '', { after });
  const { page } = await open(
    2,
    `<form lx-strategy="fade" onsubmit="fetch('/pay', { method: 'POST', body: 'a=' + this.a.value }); return false"><input name="a"></form>`,
  );
  await page.focus('input');
  for (const key of ['1', 'Enter', 'Enter', '2', 'Enter']) await page.keyboard.press(key);
  await eventually(() =>
    assert.deepEqual(posts.map(({ values }) => values[0][1]).sort(), ['1', '12']),
  );
  after.open();
});
