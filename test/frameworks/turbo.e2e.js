import assert from 'node:assert/strict';
import { beforeEach, describe, it } from 'node:test';
import { BOOTLOADER, documentOf, nextTask, useSite } from '../support/site.js';
import { CHANGED, drag, INITIAL, sees, showsChanges, useShop } from './shop.js';

const site = useSite();
const HEAD = `<meta name="turbo-refresh-method" content="morph">
  <script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>${BOOTLOADER}`;

const row = ({ id, price }) => `<tr id="row-${id}"><td fx-format="currency">${price}</td></tr>`;
const shop = ({ total, rows, tabs, tasks }) =>
  documentOf(
    `<p class="total" fx-format="currency">${total}</p>
    <gx-format class="total" format="currency">${total}</gx-format>
    <table tx-sortable tx-paginate tx-per-page="2">
      <thead><tr><th>Price</th></tr></thead><tbody id="rows">${rows.map(row).join('')}</tbody>
    </table>
    <div ux-enhance="tabs" ux-tabs="${tabs}">${tabs.map((name) => `<div>${name}: ${total}</div>`).join('')}</div>
    <ul dx-drop-zone dx-sort>${tasks.map((task) => `<li dx-draggable>${task}</li>`).join('')}</ul>
    <button ux-opens="#modal">Open</button>
    <div id="modal" ux-enhance="modal" ux-title="Leave"><a href="/other">Other</a></div>`,
    HEAD,
  );

describe('Turbo', () => {
  let page;
  beforeEach(async () => {
    site.routes['/shop'] = shop(INITIAL);
    site.routes['/other'] = documentOf('<h1 fx-format="percent">0.5</h1>', HEAD);
    page = await site.visit('/shop');
    page.setDefaultTimeout(5000);
    await page.evaluate(() => (window.isSameDocument = true));
    await useShop(page);
  });

  async function endsWell() {
    assert.equal(await page.locator('.tx-pagination').count(), 1);
    assert.deepEqual([await page.evaluate(() => window.isSameDocument), page.problems], [true, []]);
  }

  it('visits a page, and restores the one before from its cache', async () => {
    await page.click('text=Open');
    await page.click('a');
    await sees(page, 'h1', ['50%']);
    // Turbo fills its cache from a timer.
    await nextTask(page);
    await page.goBack();
    await sees(page, '.total', ['$1,299.50', '$1,299.50']);
    await sees(page, 'td', ['$5.00', '$90.00']);
    await sees(page, '[role=tabpanel]', ['Two: 1299.5']);
    await sees(page, 'dialog', []);
    await drag(page, 'B', 'C');
    await sees(page, 'li[dx-draggable]', ['C', 'B', 'A']);
    await endsWell();
  });

  it("morphs on a refresh, and keeps the user's sort and tab", async () => {
    site.routes['/shop'] = shop({ ...INITIAL, ...CHANGED });
    await page.evaluate(() => window.Turbo.visit(location.href, { action: 'replace' }));
    await showsChanges(page);
    await drag(page, 'A', 'B');
    await sees(page, 'li[dx-draggable]', ['B', 'A', 'C']);
    await endsWell();
  });

  it('streams a row into the current sort', async () => {
    const stream = `<turbo-stream action="append" target="rows"><template>${row({ id: 9, price: 7 })}</template></turbo-stream>`;
    await page.evaluate((html) => window.Turbo.renderStreamMessage(html), stream);
    await sees(page, 'td', ['$5.00', '$7.00']);
    await endsWell();
  });
});
