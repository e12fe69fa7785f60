import assert from 'node:assert/strict';
import { after, it } from 'node:test';
import { listen } from '../../../scripts/static-server.js';
import { documentOf } from '../../support/site.js';
import { eventually, forEachHtmx, shows, useHtmxSite } from './support.js';

const site = useHtmxSite();
const TOKEN = '<meta name="csrf-token" content="one">';
const tokensIn = (headers) =>
  Object.fromEntries(Object.entries(headers).filter(([name]) => /srf|socket/.test(name)));

const seenElsewhere = [];
const elsewhere = await listen((request, response) => {
  if (request.method !== 'OPTIONS') seenElsewhere.push(request.headers);
  const allowed = { 'Access-Control-Allow-Origin': '*', 'Access-Control-Allow-Headers': '*' };
  response.writeHead(200, allowed).end('done');
});
after(elsewhere.close);

async function press(page, selector, received) {
  const count = received.length;
  await page.click(selector);
  await eventually(() => assert.equal(received.length, count + 1));
  return received[count];
}

forEachHtmx('The CSRF token', (version) => {
  it('is read for each unsafe request, and not sent with a safe one', async () => {
    const received = site.answer('/it');
    const methods = ['post', 'put', 'patch', 'delete'];
    const buttons = ['get', ...methods].map(
      (verb) => `<button id="${verb}" hx-${verb}="/it">Go</button>`,
    );
    const page = await site.openWith(version, buttons.join(''), { head: TOKEN });
    assert.deepEqual(tokensIn((await press(page, '#get', received)).headers), {});
    for (const method of methods) {
      await page.$eval('[name=csrf-token]', (meta, token) => (meta.content = token), method);
      assert.equal((await press(page, '#' + method, received)).headers['x-csrf-token'], method);
    }
  });

  it("comes from Laravel's or Django's cookie", async () => {
    const received = site.answer('/it');
    const page = await site.openWith(version, '<button hx-post="/it">Go</button>');
    await page.evaluate(() => {
      document.cookie = 'not_csrftoken=wrong';
      document.cookie = 'XSRF-TOKEN=abc%3D';
      document.cookie = 'csrftoken=def';
    });
    assert.deepEqual(tokensIn((await press(page, 'button', received)).headers), {
      'x-xsrf-token': 'abc=',
      'x-csrftoken': 'def',
    });
  });

  it("gives way to the page's own header", async () => {
    const received = site.answer('/it');
    const body = `<button hx-post="/it" hx-headers='{"x-csrf-token":"own"}'>Go</button>`;
    const page = await site.openWith(version, body, { head: TOKEN });
    assert.equal((await press(page, 'button', received)).headers['x-csrf-token'], 'own');
  });

  it('never goes to another origin, even when a listener sends the request there', async () => {
    const page = await site.openWith(
      version,
      `<button id="direct" hx-post="${elsewhere.url}">Go</button><button id="moved" hx-post="/it">Go</button>`,
      {
        head: `<meta name="htmx-config" content='{"selfRequestsOnly":false,"mode":"cors"}'>${TOKEN}`,
      },
    );
    await page.evaluate((url) => {
      addEventListener('htmx:configRequest', ({ detail }) => (detail.path = url));
      addEventListener('htmx:before:request', ({ detail }) => (detail.ctx.request.action = url));
    }, elsewhere.url);
    for (const id of ['#direct', '#moved']) {
      assert.deepEqual(tokensIn(await press(page, id, seenElsewhere)), {});
    }
  });

  it('follows the head of a boosted page', async () => {
    const received = site.answer('/it');
    site.routes['/welcome'] = documentOf(
      '<button hx-post="/it">Next</button>',
      '<meta content="two" name="csrf-token">',
    );
    const page = await site.openWith(version, '<a href="/welcome" hx-boost="true">In</a>', {
      head: TOKEN,
    });
    await page.click('a');
    await page.waitForSelector('button:not(.htmx-added)');
    assert.equal((await press(page, 'button', received)).headers['x-csrf-token'], 'two');
  });
});

forEachHtmx('A formatted field', (version) => {
  it('sends its raw value from inside or outside a form', async () => {
    const received = site.answer('/it');
    const page = await site.openWith(
      version,
      `<input class="loose" name="card" value="4111111111111234" fx-format="creditcard">
      <form id="other"><input name="tax" value="0.2" fx-format="percent"></form>
      <form><input name="price" value="1299.5" fx-format="currency">
        <button hx-post="/it" hx-include=".loose, #other">Go</button></form>`,
    );
    assert.equal(await page.inputValue('[name=price]'), '$1,299.50');
    assert.deepEqual(Object.fromEntries((await press(page, 'button', received)).values), {
      card: '4111111111111234',
      price: '1299.5',
      tax: '0.2',
    });
  });

  it('is told from a field of the same name that shows the same text', async () => {
    const received = site.answer('/it');
    const row = (value) => `<p><input name="price" value="${value}" fx-format="currency">
      <button hx-get="/it" hx-include="previous input">Go</button></p>`;
    const page = await site.openWith(version, row(1.001) + row(1.002));
    assert.deepEqual((await press(page, 'p + p button', received)).values, [['price', '1.002']]);
    await shows(page, 'button', 'done');
  });
});

it('lets a page take the answer to htmx 2 as a blob', async () => {
  site.answer('/file', 'four');
  const page = await site.openWith(2, '<button hx-get="/file">Download</button>');
  await page.$eval('button', (button) => {
    button.addEventListener('htmx:beforeSend', ({ detail }) => (detail.xhr.responseType = 'blob'));
    button.addEventListener('htmx:beforeSwap', ({ detail }) => (detail.shouldSwap = false));
    button.addEventListener('htmx:afterRequest', ({ detail }) => {
      button.textContent = `${detail.xhr.response.size} bytes`;
    });
  });
  await page.click('button');
  await shows(page, 'button', '4 bytes');
  assert.deepEqual(page.problems, []);
});
