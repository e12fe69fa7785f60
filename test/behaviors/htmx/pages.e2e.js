import assert from 'node:assert/strict';
import { it } from 'node:test';
import { BOOTLOADER, documentOf } from '../../support/site.js';
import { eventually, forEachHtmx, htmxScript, latch, shows, useHtmxSite } from './support.js';

const site = useHtmxSite();

const cell = (cents) => `<tr><td fx-format="currency" fx-type="cents">${cents}</td></tr>`;
const DASHBOARD = `
  <table id="table" tx-sortable tx-paginate tx-per-page="2">
    <thead><tr><th>Price</th></tr></thead><tbody>${[900, 10000, 50].map(cell).join('')}</tbody>
  </table>
  <gx-tabs id="tabs" tabs="One, Two"><p>First</p><p>Second</p></gx-tabs>
  <input aria-label="Name" bx-model="name" value="Ada"><b bx-bind="name"></b>
  <button ux-opens="#modal">Open</button>
  <div id="modal" ux-enhance="modal" ux-title="Leave"><a href="/next" hx-boost="true">Next</a></div>`;

/** Uses each module once, on a page whose table is not sorted in descending order. */
async function useDashboard(page, name) {
  const heading = page.locator('th');
  while ((await heading.getAttribute('aria-sort')) !== 'descending') await heading.click();
  assert.deepEqual(await page.locator('td:visible').allTextContents(), ['$100.00', '$9.00']);
  assert.equal(await page.locator('.tx-pagination').count(), 1);
  await page.click('role=tab[name="Two"]');
  assert.deepEqual(await page.locator('#tabs p:visible').allTextContents(), ['Second']);
  assert.equal(await page.locator('role=tab').count(), 2);
  await page.fill('[aria-label=Name]', name);
  await shows(page, 'b', name);
  await page.click('text=Open');
  await page.waitForSelector('dialog[open]');
}

forEachHtmx('A page', (version) => {
  it('keeps working through a boosted link and Back', async () => {
    site.routes['/next'] = documentOf(
      `<h1>Next</h1>${DASHBOARD}`,
      htmxScript(version) + BOOTLOADER,
    );
    const page = await site.openWith(version, DASHBOARD);
    await page.evaluate(() => (window.isSameDocument = true));
    await useDashboard(page, 'Bo');
    await page.click('a');
    await shows(page, 'h1', 'Next');
    await useDashboard(page, 'Cy');
    await page.goBack();
    await page.waitForSelector('h1', { state: 'detached' });
    assert.equal(await page.locator('dialog[open]').count(), 0);
    assert.equal(await page.$eval('html', (root) => getComputedStyle(root).overflow), 'visible');
    await useDashboard(page, 'Di');
    assert.deepEqual([await page.evaluate(() => window.isSameDocument), page.problems], [true, []]);
  });

  it('has working hx attributes in the rows of a list', async () => {
    site.answer('/items/7');
    const page = await site.openWith(
      version,
      `<div bx-scope='{"ids":[7]}'><template bx-for="id in ids">
        <button bx-attr:hx-get="'/items/' + id">Go</button></template></div>`,
    );
    await eventually(async () => {
      await page.click('button');
      assert.equal(await page.textContent('button'), 'done');
    });
  });

  it('formats what it loads', async () => {
    site.answer('/api/products', '<span fx-format="currency">29.99</span>');
    const page = await site.openWith(
      version,
      '<div hx-get="/api/products" hx-trigger="load"></div>',
    );
    await shows(page, 'div', '$29.99');
  });

  it('fills a modal as it opens', async () => {
    site.answer('/api/user/123', '<p>Ada</p>');
    const page = await site.openWith(
      version,
      `<button ux-opens="#user-modal" hx-get="/api/user/123" hx-target="#user-modal .ux-modal__body">View User</button>
      <div id="user-modal" ux-enhance="modal" ux-title="User"></div>`,
    );
    await page.click('text=View User');
    await shows(page, 'dialog[open] .ux-modal__body', 'Ada');
    assert.deepEqual(page.problems, []);
  });

  it('shows a skeleton until revealed content is there', async () => {
    const response = latch();
    const received = site.answer('/api/items', 'Items', { after: response });
    const page = await site.openWith(
      version,
      `<div hx-get="/api/items" hx-trigger="revealed" hx-indicator="#loading">
        <div id="loading" ux-enhance="skeleton" ux-shape="rect"></div></div>`,
    );
    await eventually(() => assert.equal(received.length, 1));
    await page.waitForSelector('#loading.ux-skeleton');
    response.open();
    await shows(page, 'body', 'Items');
    assert.deepEqual([await page.locator('#loading').count(), page.problems], [0, []]);
  });
});
