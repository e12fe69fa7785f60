import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { ROOT } from '../../../scripts/files.js';
import { BOOTLOADER, documentOf, STRICT_CSP, useSite } from '../../support/site.js';

const site = useSite({ '/user': '<p>Ada</p><input name="city" aria-label="City">' });

const MODAL = '<div id="m" ux-enhance="modal" ux-title="User"><p>Wait</p></div>';
const OPEN = '<button id="open" ux-opens="#m">Open</button>';
const isOpen = (page) => page.waitForSelector('#m dialog:modal');
const overflowOf = (page) => page.evaluate(() => getComputedStyle(document.body).overflowY);

test('a page of buttons and badges downloads no overlay or positioning code', async () => {
  const page = await site.open(
    '<button ux-enhance="button">Save</button><gx-button>Go</gx-button><span ux-enhance="badge">3</span>',
  );
  const downloaded = () =>
    page.requested
      .filter((path) => path.startsWith('/dist/'))
      .map((path) => readFileSync(ROOT + path, 'utf8'))
      .join('');
  const marks = [/showModal/, /showPopover/, /clippingAncestors/];
  for (const mark of marks) assert.doesNotMatch(downloaded(), mark);

  // The same search does find that code once the page needs it.
  await page.evaluate((html) => {
    document.body.insertAdjacentHTML('beforeend', html);
    return window.genx.rescan();
  }, `${MODAL}<b ux-enhance="tooltip" ux-content="Help">Word</b>`);
  for (const mark of marks) assert.match(downloaded(), mark);
});

for (const target of [MODAL, '<gx-modal id="m"><p>Wait</p></gx-modal>']) {
  test(`a click counts while the code of ${target.slice(0, 9)}> is on its way`, async () => {
    const page = await site.open(OPEN);
    const held = [];
    await page.route('**/dist/chunks/*', (route) => held.push(route));
    await page.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), target);
    await page.click('#open');
    await page.route('**/dist/chunks/*', (route) => route.continue());
    for (const route of held) await route.continue();
    await isOpen(page);
  });
}

test('every overlay runs under a strict Content Security Policy', async () => {
  site.routes['/strict'] = (_, response) =>
    response
      .writeHead(200, { 'Content-Type': 'text/html', 'Content-Security-Policy': STRICT_CSP })
      .end(
        documentOf(`${OPEN}<gx-modal id="m" title="User"><gx-combobox label="City"><option>Oslo</option></gx-combobox>
        <gx-dropdown label="More"><gx-tooltip content="Help"><button>Edit</button></gx-tooltip></gx-dropdown></gx-modal>`),
      );
  const page = await site.visit('/strict');
  await page.click('#open');
  await page.click('[role=combobox]');
  await page.click('[role=option]');
  await page.click('text=More');
  await page.click('text=Edit');
  await page.evaluate(() => void window.UIX.toast('Saved'));
  await page.click('.ux-toast button');
  assert.deepEqual(page.problems, []);
});

test('the page neither scrolls nor shifts behind a modal', async () => {
  const page = await site.open(`${OPEN}${MODAL}<div style="height:300vh"></div>`);
  const width = () => page.evaluate(() => document.body.offsetWidth);
  const before = await width();
  await page.click('#open');
  await page.mouse.move(5, 300);
  await page.mouse.wheel(0, 400);
  await page.keyboard.press('PageDown');
  await page.keyboard.press('Escape');
  assert.deepEqual([await page.evaluate(() => scrollY), await width()], [0, before]);
  await page.mouse.wheel(0, 400);
  await page.waitForFunction(() => scrollY > 0);
});

for (const version of ['htmx2', 'htmx4']) {
  const head = `${BOOTLOADER}<script src="/node_modules/${version}/dist/htmx.js"></script>`;

  test(`${version} fills the body of a modal that the same click opens`, async () => {
    const page = await site.open(
      `<button ux-opens="#m" hx-get="/user" hx-target="#m .ux-modal__body">Open</button>${MODAL}`,
      { head },
    );
    await page.click('button');
    await page.fill('dialog:modal .ux-modal__body [name=city]', 'Oslo');
    assert.deepEqual([await page.textContent('dialog'), page.problems], ['UserAda', []]);
  });

  test(`${version} replaces an open modal whole, and frees the page`, async () => {
    site.routes['/closed'] = MODAL;
    const page = await site.open(
      OPEN +
        MODAL.replace(
          '<p>Wait</p>',
          '<button id="save" hx-get="/closed" hx-target="#m" hx-swap="outerHTML">Save</button>',
        ),
      { head },
    );
    await page.click('#open');
    await page.click('#save');
    await page.waitForSelector('#open:focus');
    assert.equal(await overflowOf(page), 'visible');
    await page.click('#open');
    await isOpen(page);
  });

  test(`${version} goes Back to a page whose modal is closed, and works`, async () => {
    site.routes['/next'] = documentOf('<h1>Next</h1>', head);
    const page = await site.open(
      OPEN + MODAL.replace('<p>Wait</p>', '<a href="/next" hx-boost="true">Leave</a>'),
      { head },
    );
    await page.click('#open');
    await page.click('text=Leave');
    await page.waitForSelector('h1');
    await page.goBack();
    await page.waitForSelector('#m dialog:not([open])', { state: 'attached' });
    assert.equal(await overflowOf(page), 'visible');
    await page.click('#open');
    await isOpen(page);
    assert.equal(await page.locator('dialog h2').count(), 1);
  });
}

test("htmx 4's morph leaves a modal open, with what was typed", async () => {
  const content = (text) =>
    `${OPEN}<div id="m" ux-enhance="modal"><p>${text}</p><input name="city" hx-get="/fresh" hx-trigger="keyup[key=='o']" hx-target="main" hx-swap="innerMorph"></div>`;
  site.routes['/fresh'] = content('New');
  const page = await site.open(`<main>${content('Old')}</main>`, {
    head: `${BOOTLOADER}<script src="/node_modules/htmx4/dist/htmx.js"></script>`,
  });
  await page.click('#open');
  await page.keyboard.type('Oslo');
  await page.waitForSelector('dialog:modal >> text=New');
  await page.keyboard.type('!');
  assert.equal(await page.inputValue('input'), 'Oslo!');
});
