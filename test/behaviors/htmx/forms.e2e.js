import assert from 'node:assert/strict';
import { it } from 'node:test';
import { eventually, forEachHtmx, latch, shows, useHtmxSite } from './support.js';

const site = useHtmxSite();
const FIELD =
  '<label>Email <input name="email" bx-validate="required" bx-error-required="Needed"></label>';
const SENDS = 'hx-post="/it" hx-target="output"';
const TAKEN = [{ errors: { email: ['Taken'] } }, { status: 422 }];

const senders = {
  'the form': `<form bx-form ${SENDS}>${FIELD}<button>Go</button></form>`,
  'a button in it': `<form bx-form>${FIELD}<button type="button" ${SENDS}>Go</button></form>`,
  'a button in <gx-form>': `<gx-form><form>${FIELD}<button ${SENDS}>Go</button></form></gx-form>`,
  'a GET that includes it': `<form bx-form>${FIELD}<button hx-get="/it" hx-include="closest form" hx-target="output">Go</button></form>`,
  'a button that includes it': `<form id="f" bx-form>${FIELD}</form><button hx-include="#f" ${SENDS}>Go</button>`,
  'a button that includes what is around it': `<div id="f"><form bx-form>${FIELD}</form></div><button hx-include="#f" ${SENDS}>Go</button>`,
  'a button that includes the previous form': `<form bx-form>${FIELD}</form><button hx-include="previous form" ${SENDS}>Go</button>`,
};

forEachHtmx('A form', (version) => {
  const open = (body, options) => site.openWith(version, body + '<output>Kept</output>', options);

  for (const [sender, markup] of Object.entries(senders)) {
    it(`is sent by ${sender} only when valid, and takes the server's errors`, async () => {
      const received = site.answer('/it', ...TAKEN);
      const page = await open(markup);
      await page.click('button');
      await shows(page, 'form', 'Needed');
      await page.fill('input', 'a@example.com');
      await page.click('button');
      await shows(page, 'form', 'Taken');
      assert.deepEqual(
        received.map(({ values }) => values),
        [[['email', 'a@example.com']]],
      );
      assert.equal(await page.getAttribute('input', 'aria-invalid'), 'true');
      assert.equal(await page.textContent('output'), 'Kept');
    });
  }

  const inherits = version === 4 ? 'hx-include:inherited' : 'hx-include';
  const FORM = `<form id="f" bx-form>${FIELD}</form>`;
  const GO = `<button ${SENDS}>Go</button>`;

  for (const [how, markup] of Object.entries({
    'inherits hx-include': `${FORM}<div ${inherits}="#f"><p>${GO}</p></div>`,
    'inherits what is around it': `<div ${inherits}="${version === 2 ? 'this' : 'closest div'}">${FORM}${GO}</div>`,
    'adds to what it inherits': `${FORM}<div ${inherits}="#f"><button ${version === 4 ? 'hx-include:append="p"' : 'hx-include="inherit, p"'} ${SENDS}>Go</button></div>`,
    'includes it in a list': `<div class="card">${FORM}<button hx-include="#other, closest .card" ${SENDS}>Go</button></div>`,
  })) {
    it(`is not sent, when invalid, by a button that ${how}`, async () => {
      const received = site.answer('/it');
      const page = await open(markup);
      await page.click('button');
      await shows(page, 'form', 'Needed');
      await page.fill('input', 'a');
      await page.click('button');
      await shows(page, 'output', 'done');
      assert.deepEqual(
        received.map(({ values }) => values),
        [[['email', 'a']]],
      );
    });
  }

  it('does not stop a button that inherits nothing, or only reads', async () => {
    const received = site.answer('/it', '', { status: 204 });
    const apart = version === 4 ? 'hx-include="#f"' : 'hx-include="#f" hx-disinherit="hx-include"';
    const page = await open(`${FORM}<div ${apart}>${GO}</div>
      <div hx-include:inherited="${version === 4 ? 'this' : 'none'}"><form bx-form>${FIELD}</form>${GO}</div>
      <div ${inherits}="#f"><button hx-get="/it">Cancel</button><button hx-include="unset" ${SENDS}>Like</button></div>`);
    for (const button of await page.locator('button').all()) await button.click();
    await eventually(() => assert.equal(received.length, 4));
  });

  for (const [sender, markup] of Object.entries({
    'a field': '<input name="nick" hx-post="/nick" hx-target="output">',
    'the wrapper of a field':
      '<p hx-post="/nick" hx-trigger="change" hx-target="output"><input name="nick"></p>',
  })) {
    it(`keeps its other errors and the focus when ${sender} asks the server`, async () => {
      site.answer('/it', ...TAKEN);
      site.answer('/nick', { errors: { nick: ['Rude'] } }, { status: 422 });
      const page = await open(`<form bx-form>${FIELD}${markup}<input name="next">${GO}</form>`);
      const state = () =>
        page.evaluate(() => [
          document.activeElement.name,
          ...[...document.querySelectorAll('[bx-message]')].map((node) => node.textContent),
        ]);
      const enter = (text) => page.fill('[name=nick]', text).then(() => page.keyboard.press('Tab'));
      await page.fill('[name=email]', 'a');
      await page.click('button');
      await shows(page, 'form', 'Taken');
      await enter('bad');
      await shows(page, 'form', 'Rude');
      assert.deepEqual(await state(), ['next', 'Taken', 'Rude']);
      site.answer('/nick');
      await enter('good');
      await shows(page, 'output', 'done');
      assert.deepEqual(await state(), ['next', 'Taken']);
    });
  }

  it('is held back while its module is still loading', async () => {
    const received = site.answer('/it');
    site.answer('/form', senders['a button in it']);
    const module = latch();
    const page = await open('<div hx-get="/form" hx-trigger="click once">Open</div>', {
      prepare: (tab) =>
        tab.route('**/modules/bx.js', (route) => module.then(() => route.continue())),
    });
    await page.click('div');
    await page.click('button:not(.htmx-added *)');
    module.open();
    await shows(page, 'form', 'Needed');
    assert.equal(received.length, 0);
  });

  it('is held back while the adapter is still loading', async () => {
    const received = site.answer('/it');
    const adapter = latch();
    const page = await site.open(senders['a button in it'] + '<output></output>');
    await page.route('**/modules/hx.js', (route) => adapter.then(() => route.continue()));
    await page.addScriptTag({ url: `/node_modules/htmx${version}/dist/htmx.js` });
    await page.click('button');
    adapter.open();
    await shows(page, 'form', 'Needed');
    await page.fill('input', 'a@example.com');
    await page.click('button');
    await shows(page, 'output', 'done');
    assert.equal(received.length, 1);
  });

  it('waits for a rule that answers later', async () => {
    const received = site.answer('/it');
    const page = await open(
      `<form bx-form><input name="code" bx-validate="custom:isFree"><button ${SENDS}>Go</button></form>`,
    );
    await page.evaluate(() => {
      window.bxXFactory.autoInit(document.body).data.isFree = (code) =>
        new Promise((resolve) => setTimeout(resolve, 150, code === 'free'));
    });
    await page.fill('input', 'used');
    await page.click('button');
    await page.waitForSelector('input[aria-invalid=true]');
    await page.fill('input', 'free');
    await page.click('button');
    await shows(page, 'output', 'done');
    assert.deepEqual(
      received.map(({ values }) => values),
      [[['code', 'free']]],
    );
  });

  it('lets through, though invalid, what does not submit it', async () => {
    const received = site.answer('/it', '', { status: 204 });
    const page = await open(`<form bx-form>${FIELD}<input type="checkbox" name="more" ${SENDS}>
      <p hx-trigger="change" ${SENDS}><input type="checkbox" name="more"></p>
      <button hx-get="/it">Cancel</button><button hx-delete="/it">Delete</button>
      <button formnovalidate ${SENDS}>Draft</button></form>`);
    for (const control of await page.locator('[name=more], button').all()) await control.click();
    await eventually(() => assert.equal(received.length, 5));
  });

  for (const trigger of ['every 100ms', 'load', 'revealed', 'intersect']) {
    it(`is not submitted by a part of it that posts on ${trigger}`, async () => {
      const received = site.answer('/it', '', { status: 204 });
      const page = await open(
        `<form bx-form>${FIELD}<p hx-trigger="${trigger}" ${SENDS}>Draft</p></form>`,
      );
      await eventually(() => assert.notEqual(received.length, 0));
      assert.equal(await page.locator('[aria-invalid=true], input:focus').count(), 0);
    });
  }

  it('is submitted by a press on a button that also polls', async () => {
    const received = site.answer('/it');
    const page = await open(
      `<form bx-form>${FIELD}<button hx-trigger="click, every 60s" ${SENDS}>Go</button></form>`,
    );
    await page.click('button');
    await shows(page, 'form', 'Needed');
    assert.equal(received.length, 0);
  });

  it('takes errors without bx-form, until it is accepted', async () => {
    site.answer('/it', ...TAKEN);
    const page = await open(`<form><input name="email"><button ${SENDS}>Go</button></form>`);
    await page.click('button');
    await shows(page, 'form', 'Taken');
    site.answer('/it');
    await page.click('button');
    await page.waitForSelector('input:not([aria-invalid=true])');
  });

  it('is not needed for errors to be seen', async () => {
    site.answer(
      '/it',
      { errors: { email: [{ message: 'Taken', code: 'unique' }] } },
      { status: 422 },
    );
    const page = await open(`<button ${SENDS}>Go</button>`);
    await page.click('button');
    await shows(page, '.ux-toast__message', /^Taken$/);
  });

  it('is swapped for a 422 of HTML where htmx swaps those', async () => {
    site.answer('/it', 'Again', { status: 422 });
    const head = `<meta name="htmx-config" content='{"responseHandling":[{"code":"...","swap":true}]}'>`;
    const page = await open(`<form gx-error-toast ${SENDS}><button>Go</button></form>`, { head });
    await page.click('button');
    await shows(page, 'output', 'Again');
    assert.ok(!page.requested.includes('/dist/modules/ux.js'));
  });
});
