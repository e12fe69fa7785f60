import assert from 'node:assert/strict';
import { it } from 'node:test';
import { eventually, forEachHtmx, latch, shows, useHtmxSite } from './support.js';

const site = useHtmxSite();
const triggering = (events) => ({ headers: { 'HX-Trigger': JSON.stringify(events) } });
const SAVED = triggering({ 'gx:toast': { message: '<b>Saved</b>', type: 'success' } });
const toastsOf = (page) => page.locator('.ux-toast__message').allTextContents();
const isClosed = (page) => page.waitForSelector('dialog[open]', { state: 'detached' });

forEachHtmx("The server's events", (version) => {
  it('show one toast, as text, from the first request of a page without the kit', async () => {
    site.answer('/it', 'done', SAVED);
    const page = await site.openWith(
      version,
      '<p hx-post="/it" hx-trigger="load" hx-swap="outerHTML"></p>',
    );
    await shows(page, '.ux-toast--success', 'Saved');
    assert.deepEqual([await toastsOf(page), page.problems], [['<b>Saved</b>'], []]);
  });

  it('show several toasts, even when the sender has left the page', async () => {
    const response = latch();
    const events = { 'gx:toast': ['One', { message: 'Two' }] };
    const received = site.answer('/it', '', { ...triggering(events), after: response });
    const page = await site.openWith(version, '<button hx-post="/it">Go</button>');
    await page.click('button');
    await eventually(() => assert.equal(received.length, 1));
    await page.$eval('button', (button) => button.remove());
    response.open();
    await eventually(async () => assert.deepEqual(await toastsOf(page), ['One', 'Two']));
  });

  const overlays = {
    'a modal': (inside) => `<div id="box" ux-enhance="modal" ux-title="Box">${inside}</div>`,
    'a drawer element': (inside) => `<gx-drawer id="box" title="Box">${inside}</gx-drawer>`,
  };
  for (const [name, overlay] of Object.entries(overlays)) {
    it(`open ${name} that comes with them, and close it from inside`, async () => {
      const inside = '<button id="save" hx-post="/close" hx-swap="delete">Save</button>';
      site.answer('/open', overlay(inside), triggering({ 'gx:open': '#box' }));
      site.answer('/close', '', { headers: { 'HX-Trigger': 'gx:close' } });
      const page = await site.openWith(
        version,
        '<button hx-get="/open" hx-target="main">Go</button><main></main>',
      );
      await page.click('button');
      await page.click('#save');
      await isClosed(page);
      assert.deepEqual(page.problems, []);
    });

    it(`open and close ${name} as their target`, async () => {
      site.answer('/open', 'done', triggering({ 'gx:open': { target: '#box' } }));
      site.answer('/close', 'done', triggering({ 'gx:close': { target: '#box' } }));
      const inside = '<button id="save" hx-post="/close">Save</button>';
      const page = await site.openWith(
        version,
        `<button hx-get="/open">Go</button>${overlay(inside)}`,
      );
      await page.click('button');
      await page.click('#save');
      await isClosed(page);
    });
  }

  it('are reported when they name nothing', async () => {
    site.answer('/it', '', triggering({ 'gx:open': '#none', 'gx:toast': {} }));
    const page = await site.openWith(version, '<p hx-get="/it" hx-trigger="load"></p>');
    await eventually(() =>
      assert.match(page.problems.join(), /needs a message.*no modal or drawer #none/s),
    );
  });
});

forEachHtmx('hx-confirm', (version) => {
  const form =
    '<form hx-post="/it" hx-confirm="Sure?"><input name="q" value="1"><button name="do" value="it">Go</button></form>';

  it("is the browser's own unless the page opts in", async () => {
    site.answer('/it');
    const page = await site.openWith(version, form);
    page.on('dialog', (dialog) => dialog.accept());
    await page.click('button');
    await shows(page, 'form', 'done');
    assert.ok(!page.requested.includes('/dist/modules/ux.js'));
  });

  it('asks in a dialog, and sends once with the pressed button', async () => {
    const received = site.answer('/it');
    const page = await site.openWith(version, form, {
      config: { modules: { hx: { confirm: true } } },
    });
    await page.click('button');
    await shows(page, '[role=alertdialog]', 'Sure?');
    await page.keyboard.press('Escape');
    await isClosed(page);
    await page.press('input', 'Enter');
    await page.click('dialog >> text=OK');
    await shows(page, 'form', 'done');
    assert.deepEqual(
      received.map(({ values }) => values.join(' ')),
      ['q,1 do,it'],
    );
  });

  it("is left to a listener of the page's that takes it", async () => {
    site.answer('/it');
    const page = await site.openWith(version, `<main gx-confirm>${form}</main>`);
    await page.evaluate(() =>
      document.addEventListener('htmx:confirm', (event) => {
        event.preventDefault();
        event.detail.issueRequest(true);
      }),
    );
    await page.click('button');
    await shows(page, 'form', 'done');
    assert.equal(await page.locator('dialog').count(), 0);
  });
});

forEachHtmx('A failed request', (version) => {
  it('shows a toast only where the page opts in, and keeps the content there', async () => {
    site.answer('/it', 'Stack trace', { status: 500 });
    site.answer('/own', '', { status: 403, ...SAVED });
    site.routes['/cut'] = (request) => request.socket.destroy();
    const page = await site.openWith(
      version,
      `<main gx-error-toast><button id="quiet" gx-error-toast="false" hx-get="/it">Go</button>
      ${['it', 'own', 'cut'].map((id) => `<button id="${id}" hx-get="/${id}">Kept</button>`).join('')}</main>`,
    );
    await page.click('#quiet');
    const expected = {
      it: 'The request failed (500).',
      own: '<b>Saved</b>',
      cut: 'The server could not be reached.',
    };
    for (const [id, text] of Object.entries(expected)) {
      await page.click('#' + id);
      await shows(page, '.ux-toast', text);
    }
    assert.deepEqual(await toastsOf(page), Object.values(expected));
    assert.equal(await page.textContent('#it'), 'Kept');
  });

  it('is told each time that a script asks', async () => {
    const page = await site.openWith(version, '<p></p>', {
      config: { modules: { hx: { errorToast: true } } },
    });
    for (const status of [500, 503]) {
      site.answer('/it', '', { status });
      await page.evaluate(() => window.htmx.ajax('GET', '/it', 'p'));
      await shows(page, '.ux-toast', `${status}`);
    }
  });

  it('is told once for a poll, and not at all when it was aborted', async () => {
    const polls = site.answer('/poll', '', { status: 503 });
    const slow = site.answer('/slow', '', { after: latch() });
    const page = await site.openWith(
      version,
      '<button hx-get="/slow" hx-sync="this:replace">Go</button><p hx-get="/poll" hx-trigger="every 30ms"></p>',
      {
        config: { modules: { hx: { errorToast: true, messages: { failed: 'Fehler {status}' } } } },
      },
    );
    await page.click('button');
    await page.click('button');
    await shows(page, '.ux-toast', 'Fehler');
    await eventually(() => assert.ok(polls.length > 5 && slow.length === 2));
    assert.deepEqual(await toastsOf(page), ['Fehler 503']);
  });
});

forEachHtmx('A loading state', (version) => {
  for (const status of [200, 204, 500]) {
    it(`lasts until the answer, a ${status}`, async () => {
      const response = latch();
      site.answer('/it', '', { status, after: response });
      const page = await site.openWith(
        version,
        '<section lx-strategy="fade"><button hx-get="/it" hx-swap="outerHTML">Go</button> Text</section>',
      );
      await page.waitForSelector('section:not([aria-busy=true])');
      await page.click('button');
      await page.waitForSelector('section[aria-busy=true]');
      response.open();
      await page.waitForSelector('section:not([aria-busy=true])');
    });
  }
});
