import assert from 'node:assert/strict';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { eventually, forEachHtmx, latch, useHtmxSite } from '../htmx/support.js';

const site = useHtmxSite();
const ALL = Array.from({ length: 58 }, (_, index) => index + 1);
const OWN = 'hx-get="/rows" hx-target="#rows" hx-swap="outerHTML"';
const TO_ROWS = 'hx-target="#rows" hx-swap="outerHTML"';

function body(query = new URLSearchParams(), answer = 0) {
  const found = ALL.filter((n) => `${n}`.includes(query.get('q') ?? ''));
  if (query.get('sort') === '-n') found.reverse();
  const size = +(query.get('per_page') ?? 10);
  const rows = found.splice(((query.get('page') ?? 1) - 1) * size, size);
  const cells = (n) => `<tr><td>${n}</td><td><button hx-delete="/rows" ${TO_ROWS}>Delete</button>`;
  return `<tbody id="rows" data-answer="${answer}" tx-total="${found.length + rows.length}">${rows.map(cells).join('')}</tbody>`;
}

const HEAD = '<thead><tr><th tx-name="n">Number</th><th>Actions</th></tr></thead>';
const FORMS = {
  attribute: (rows, trigger, sort) =>
    `<table id="t" tx-server tx-sortable tx-paginate tx-filterable ${sort ? `tx-sort="${sort}"` : ''} ${OWN} hx-trigger="${trigger}">${HEAD}${rows}</table>`,
  element: (rows, trigger, sort) =>
    `<gx-table server sortable paginate filterable ${sort ? `sort="${sort}"` : ''}><table id="t" ${OWN} hx-trigger="${trigger}">${HEAD}${rows}</table></gx-table>`,
};

/** Serves the list in each shape that a page asks for. `before` may hold an answer back, or refuse. */
async function open(
  version,
  extra = '',
  { form = 'attribute', trigger = 'tx:change, reload from:body', sort, edit = (html) => html } = {},
) {
  const table = (rows) => edit(FORMS[form](rows, trigger, sort));
  const server = { asked: [], before: () => {} };
  const shapes = {
    '/rows': (rows) => rows,
    '/table': (rows) => FORMS.attribute(rows, trigger),
    '/panel': table,
    '/saved': (rows) => rows.replace('<tbody', '<tbody hx-swap-oob="true"'),
    '/other': () => 'Other',
  };
  for (const [path, shape] of Object.entries(shapes)) {
    site.routes[path] = async (request, response) => {
      const query = new URLSearchParams(
        `${request.url.split('?')[1] ?? ''}&${await text(request)}`,
      );
      const answer = server.asked.push(
        [...query]
          .map((entry) => entry.join('='))
          .sort()
          .join('&'),
      );
      const status = (await server.before(answer, request)) ?? 200;
      response.writeHead(status, { 'Content-Type': 'text/html' }).end(shape(body(query, answer)));
    };
  }
  const page = await site.openWith(
    version,
    `${extra}<div id="panel">${table(body())}</div><p id="note"></p>`,
  );
  const press = (name) => page.getByRole('button', { name, exact: true }).first().click();
  const view = async () =>
    [
      await page.locator('[tx-status]').textContent(),
      await page.locator('#rows td').first().textContent(),
      (await page.locator('th[aria-sort=descending]').count()) ? 'desc' : 'plain',
    ].join(', ');
  /** Waits for the rows of the latest request, and for the controls to say this. */
  const shows = (expected, requests) =>
    eventually(async () => {
      if (requests) assert.equal(server.asked.length, requests);
      assert.equal(
        await page.locator('#rows').getAttribute('data-answer'),
        `${server.asked.length}`,
      );
      assert.equal(await page.locator('.htmx-settling,.htmx-added').count(), 0);
      assert.equal(await view(), expected);
    });
  async function turn() {
    await page.evaluate(() => window.tableX.setSort(document.querySelector('#t'), '-n'));
    await shows('1–10 of 58, 58, desc');
    await press('Next');
    await shows(SECOND);
  }
  return { page, server, press, view, shows, turn };
}

const SECOND = '11–20 of 58, 48, desc';
const STATE = 'page=2&per_page=10&q=&sort=-n';

forEachHtmx('a server table', (version) => {
  for (const form of Object.keys(FORMS)) {
    test(`every request for its rows carries its state (${form})`, async () => {
      const { page, server, press, shows, turn } = await open(
        version,
        `<button hx-get="/rows" ${TO_ROWS}>Get</button>
        <form hx-post="/rows" ${TO_ROWS}><button>Post</button></form>
        <button onclick="htmx.trigger(document.body, 'reload')">Event</button>
        <button onclick="htmx.ajax('GET', '/rows', { target: '#rows', swap: 'outerHTML' })">Script</button>
        <button hx-get="/panel" hx-target="#panel">Around</button>
        <button hx-post="/table" hx-target="#t" hx-swap="outerHTML">Table</button>`,
        { form },
      );
      await turn();
      for (const name of ['Get', 'Post', 'Event', 'Script', 'Delete', 'Around', 'Table']) {
        const count = server.asked.length + 1;
        await press(name);
        await shows(SECOND, count);
        assert.equal(server.asked.at(-1), STATE, name);
      }
      await press('Next');
      await shows('21–30 of 58, 38, desc', 10);
      assert.deepEqual(page.problems, []);
    });

    test(`a request on load waits for the table to start (${form})`, async () => {
      const edit = form === 'element' ? (html) => html.replace('hx-get', 'hx-post') : undefined;
      const { server, shows } = await open(version, '', {
        form,
        trigger: 'load, tx:change',
        sort: '-n',
        edit,
      });
      await shows('1–10 of 58, 58, desc', 1);
      assert.deepEqual(server.asked, ['page=1&per_page=10&q=&sort=-n']);
    });
  }

  test('a poll carries it, and one that the user overtakes is made good', async () => {
    const { page, server, press, shows, turn } = await open(
      version,
      `<p hx-get="/rows" hx-target="#rows" hx-swap="outerHTML" hx-trigger="every 20ms [window.isDue]" hx-on::before-request="isDue = false" hx-on::before:request="isDue = false"></p>`,
    );
    await turn();
    const [poll, next] = [latch(), latch()];
    server.before = (answer) => ({ 3: poll, 4: next })[answer];
    await page.evaluate(() => (window.isDue = true));
    await eventually(() => assert.equal(server.asked[2], STATE));
    await press('Next');
    await eventually(() => assert.equal(server.asked.length, 4));
    poll.open();
    await page.locator('[data-answer="3"]').waitFor();
    next.open();
    await shows('21–30 of 58, 38, desc', 5);
  });

  test('what a request names itself wins, and the controls follow', async () => {
    const { page, server, press, shows, turn } = await open(
      version,
      `<form hx-get="/rows" ${TO_ROWS}><input name="q" value="5"><button>Filter</button></form>
      <button hx-get="/rows?page=6&q=" ${TO_ROWS}>Last page</button>
      <button hx-post="/panel" hx-vals='{"sort":"","per_page":25}' hx-target="#panel">More</button>`,
    );
    await turn();
    await press('Filter');
    await shows('1–10 of 14, 58, desc', 3);
    assert.equal(await page.getByRole('searchbox').inputValue(), '5');
    await press('Last page');
    await shows('51–58 of 58, 8, desc', 4);
    assert.equal(server.asked.at(-1), 'page=6&per_page=10&q=&sort=-n');
    await press('More');
    await shows('1–25 of 58, 1, plain', 5);
    await press('Next');
    await shows('26–50 of 58, 26, plain', 6);
  });

  test('its own controls overrule the address that it asks', async () => {
    const edit = (html) => html.replace('hx-get="/rows"', 'hx-get="/rows?page=1&sort=n&tab=a"');
    const { server, turn } = await open(version, '', { edit });
    await turn();
    assert.equal(server.asked.at(-1), STATE + '&tab=a');
  });

  test('a request that does not fill its rows gets nothing', async () => {
    const { page, server, turn } = await open(
      version,
      `<button hx-get="/other" hx-target="#note">Elsewhere</button>
      <button hx-post="/other" hx-target="#rows" hx-swap="none">No swap</button>
      <button hx-get="/other" hx-target="#panel" hx-swap="beforeend">Append</button>
      <button onclick="htmx.ajax('GET', '/other', { target: '#rows', swap: 'none' })">Script</button>
      <button hx-delete="/other" hx-target="#rows td" hx-swap="innerHTML">Cell</button>
      <a href="/other" hx-get="/other" hx-target="#panel">Link</a>`,
    );
    await turn();
    for (const name of ['Elsewhere', 'No swap', 'Append', 'Script', 'Cell', 'Link'])
      await page.getByText(name).click();
    await eventually(() => assert.deepEqual(server.asked.slice(2), Array(6).fill('')));
  });

  test('it asks again after rows that came by a redirect or out of band', async () => {
    site.answer('/save', '', { status: 303, headers: { Location: '/panel' } });
    const { press, shows, turn } = await open(
      version,
      `<button hx-post="/save" hx-target="#panel">Redirect</button>
      <button hx-post="/saved" hx-swap="none">Out of band</button>`,
    );
    await turn();
    await press('Redirect');
    await shows(SECOND, 4);
    await press('Out of band');
    await shows(SECOND, 6);
  });

  test('its pager goes back when a page does not come', async () => {
    const { server, press, view, shows, turn } = await open(version, '', {
      edit: (html) => html.replace('<table', '<table hx-status:5xx="swap:none"'),
    });
    await turn();
    server.before = (answer) => (answer === 3 ? 500 : 200);
    await press('Next');
    await eventually(async () =>
      assert.deepEqual([server.asked.length, await view()], [3, SECOND]),
    );
    await press('Next');
    await shows('21–30 of 58, 38, desc', 4);
  });
});
