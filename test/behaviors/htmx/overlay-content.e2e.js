import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { ROOT } from '../../../scripts/files.js';
import { forEachHtmx, latch, shows, useHtmxSite } from './support.js';

const site = useHtmxSite();

const docs = readFileSync(`${ROOT}/docs/overlays.md`, 'utf8');
const [, BUTTON, MODAL] = /^(<button ux-opens="#user".*)\n(<gx-modal.*)$/m.exec(docs);
const opener = (id) => BUTTON.replace('/users/7', `/users/${id}`).replace('View', `View ${id}`);
const shownText = (page) => page.innerText('dialog .ux-modal__body');

forEachHtmx("the docs' modal recipe", (version) => {
  function open(overlay = MODAL, rewrite = (html) => html) {
    site.answer('/users/7', '<p>Ada</p>');
    return site.openWith(version, rewrite([7, 8].map(opener).join('')) + overlay);
  }

  async function view(page, id, text) {
    await page.keyboard.press('Escape');
    await page.click(`text=View ${id}`);
    await shows(page, 'dialog:modal', text);
  }

  for (const overlay of [MODAL, '<div id="user" ux-enhance="drawer"></div>']) {
    test(`tells of a failure in place of the last record, in ${overlay}`, async () => {
      const page = await open(overlay);
      for (const [fail, message] of [
        [() => site.answer('/users/8', '', { status: 404 }), 'The request failed (404).'],
        [() => site.answer('/users/8', '', { status: 500 }), 'The request failed (500).'],
        [() => page.route('**/8', (route) => route.abort()), 'The server could not be reached.'],
      ]) {
        await view(page, 7, 'Ada');
        await fail();
        await view(page, 8, message);
        assert.equal(await shownText(page), message);
      }
    });
  }

  test('shows neither the last record while it waits, nor a late answer afterwards', async () => {
    const page = await open(`${MODAL}<p id="log"></p>`);
    const after = latch();
    site.answer('/users/8', '<p>Grace</p><p id="log" hx-swap-oob="true">Done</p>', { after });
    await view(page, 7, 'Ada');
    await view(page, 8, 'Loading');
    assert.equal(await shownText(page), 'Loading…');
    await view(page, 7, 'Ada');
    after.open();
    await shows(page, '#log', 'Done');
    assert.equal(await shownText(page), 'Ada');
  });

  test("keeps the page's own placeholder until the first answer", async () => {
    const page = await open('<gx-modal id="user">Please wait</gx-modal>');
    const after = latch();
    site.answer('/users/8', '', { status: 404, after });
    await view(page, 8, 'Please wait');
    assert.equal(await shownText(page), 'Please wait');
    after.open();
    await shows(page, 'dialog', '404');
    assert.equal(await shownText(page), 'The request failed (404).');
  });

  test('works when the whole modal is the target', async () => {
    const page = await open(MODAL, (html) => html.replaceAll(' .ux-modal__body', ''));
    site.answer('/users/8', '', { status: 404 });
    await view(page, 7, 'Ada');
    await view(page, 8, '404');
    assert.equal(await shownText(page), 'The request failed (404).');
  });

  test('keeps a form whose own request fails, or that of a dialog above it', async () => {
    const save = 'hx-post="/save" hx-target="#form" gx-error-toast';
    const page = await open(`${MODAL}<gx-modal id="sure"><button ${save}>Yes</button></gx-modal>`);
    const saves = site.answer('/save', '', { status: 500 });
    site.answer(
      '/users/8',
      `<p id="form">Grace <button ${save}>Save</button></p><button ux-opens="#sure">Delete</button>`,
    );
    await view(page, 8, 'Grace');
    for (const label of ['Save', 'Delete', 'Yes']) await page.click(`button:text("${label}")`);
    await page.locator('.ux-toast').nth(1).waitFor();
    assert.deepEqual([saves.length, await page.innerText('#form')], [2, 'Grace Save']);
  });

  test('keeps content that a request adds to', async () => {
    const page = await open(MODAL, (html) => html.replaceAll('hx-get', 'hx-swap="beforeend" $&'));
    site.answer('/users/8', '<p>Grace</p>');
    await view(page, 7, 'Ada');
    await view(page, 8, 'AdaGrace');
  });
});
