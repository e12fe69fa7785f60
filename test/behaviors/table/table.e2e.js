import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import { BOOTLOADER, documentOf, STRICT_CSP, useSite } from '../../support/site.js';

const site = useSite();
const rowsOf = (numbers) => numbers.map((n) => `<tr><td>Item ${n}</td><td>${n}</td></tr>`).join('');
const ALL = Array.from({ length: 30 }, (_, index) => index + 1);
const table = (attributes, numbers = ALL) =>
  `<table ${attributes}><thead><tr><th>Name</th><th tx-name="qty">Quantity</th></tr></thead><tbody id="rows">${rowsOf(numbers)}</tbody></table>`;
const quantities = (page) => page.locator('tbody tr:visible td:nth-child(2)').allTextContents();
const button = (page, name) => page.getByRole('button', { name, exact: true });

test('under a strict policy a table keeps its names, its URL state and its export', async () => {
  const html = table(
    'tx-sortable tx-paginate tx-per-page="2" tx-filterable tx-selectable tx-url-state tx-export="stock"',
  );
  site.routes['/strict'] = (_, response) =>
    response
      .writeHead(200, { 'Content-Type': 'text/html', 'Content-Security-Policy': STRICT_CSP })
      .end(
        documentOf(
          html +
            table('tx-virtual')
              .replace('rows', 'more')
              .replaceAll('td>', 'th>')
              .replace(/Name|Quantity/g, 'Other'),
        ),
      );
  const page = await site.visit('/strict?keep=1&sort=nonsense&page=-4#top');
  await page.getByRole('columnheader', { name: 'Name', exact: true }).waitFor();
  await button(page, 'Quantity').click({ clickCount: 2 });
  await page.getByRole('searchbox', { name: 'Search' }).fill('2');
  await page.keyboard.press('Enter');
  await button(page, 'Next').click();
  assert.equal(page.url(), `${site.url}/strict?keep=1&sort=-qty&q=2&page=2#top`);

  await page.reload();
  await page.evaluate(() => window.genx.ready);
  assert.deepEqual(await quantities(page), ['27', '26']);
  assert.equal(await page.getByRole('searchbox').inputValue(), '2');

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Export CSV').click(),
  ]);
  assert.equal(download.suggestedFilename(), 'stock.csv');
  assert.match(
    await readFile(await download.path(), 'utf8'),
    /^\ufeffName,Quantity\r\nItem 29,29\r\n/,
  );
  assert.deepEqual(page.problems, []);
});

test("the URL knows a sort that the server's markup states", async () => {
  const page = await site.open(
    table('tx-sortable tx-url-state', [1, 3, 2]).replace('"qty"', '"qty" aria-sort="descending"'),
  );
  await page.evaluate(() => window.genx.ready);
  await button(page, 'Quantity').click();
  await page.reload();
  await page.evaluate(() => window.genx.ready);
  assert.deepEqual(await quantities(page), ['1', '3', '2']);
});

test('a link within the page changes nothing, and Back from it tells what changed', async () => {
  const page = await site.open(
    `<a href="#rows">Skip</a>${table('tx-server tx-sort="qty" tx-paginate tx-total="90" tx-url-state')}`,
  );
  await page.evaluate(async () => {
    await window.genx.ready;
    window.heard = [];
    for (const type of ['tx:sort', 'tx:page'])
      addEventListener(type, () => window.heard.push(type));
  });
  await page.getByText('Skip').click();
  await button(page, 'Next').click();
  assert.deepEqual(await page.evaluate(() => window.heard), ['tx:page']);
  await page.goBack();
  await page.getByText('1–30 of 90').first().waitFor();
  assert.deepEqual(await page.evaluate(() => window.heard), ['tx:page', 'tx:page']);
});

for (const version of [2, 4]) {
  const head = `<script src="/node_modules/htmx${version}/dist/htmx.js"></script>${BOOTLOADER}`;

  test(`in server mode htmx ${version} fetches the rows`, async () => {
    const queries = [];
    site.routes['/rows'] = (request, response) => {
      queries.push(request.url);
      response.writeHead(200, { 'Content-Type': 'text/html' });
      response.end(`<tbody id="rows" tx-total="77">${rowsOf([queries.length, 99])}</tbody>`);
    };
    const page = await site.open(
      table(
        'tx-server tx-sortable tx-paginate tx-per-page="2" tx-total="500" hx-get="/rows" hx-trigger="tx:change" hx-target="#rows" hx-swap="outerHTML"',
        [5, 4],
      ),
      { head },
    );
    await page.getByText('1–2 of 500').waitFor();
    await button(page, 'Quantity').click();
    await page.locator('[tx-status]', { hasText: '1–2 of 77' }).waitFor();
    await button(page, 'Next').click();
    await page.getByText('Item 2').waitFor();
    await page.locator('#gx-live-region', { hasText: '3–4 of 77' }).waitFor();
    assert.deepEqual(await quantities(page), ['2', '99']);
    assert.deepEqual(queries, [
      '/rows?sort=qty&q=&page=1&per_page=2',
      '/rows?sort=qty&q=&page=2&per_page=2',
    ]);
  });

  test(`Back under htmx ${version} brings one working table with every row`, async () => {
    site.routes['/away'] = documentOf('<p>Away</p>', head);
    const page = await site.open(
      `<a href="/away" hx-boost="true">Leave</a>${table('tx-sortable tx-paginate tx-per-page="2" tx-url-state')}`,
      { head },
    );
    await button(page, 'Quantity').click({ clickCount: 2 });
    await page.getByText('Leave').click();
    await page.getByText('Away').waitFor();
    await page.goBack();
    await page.locator('[aria-sort=descending]').waitFor();
    assert.deepEqual(await quantities(page), ['30', '29']);
    await button(page, 'Quantity').click();
    await button(page, 'Next').click();
    assert.deepEqual(await quantities(page), ['3', '4']);
  });

  test(`rows that htmx ${version} swaps in join the sort`, async () => {
    site.routes['/rows'] = rowsOf([41, 43, 42]);
    const page = await site.open(
      `<button hx-get="/rows" hx-target="#rows">Load</button>${table('tx-sort="-qty" tx-paginate tx-per-page="2"')}`,
      { head },
    );
    await button(page, 'Load').click();
    await page.getByText('1–2 of 3', { exact: true }).waitFor();
    assert.deepEqual(await quantities(page), ['43', '42']);
  });
}
