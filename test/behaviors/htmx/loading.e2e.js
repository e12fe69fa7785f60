import assert from 'node:assert/strict';
import { it } from 'node:test';
import { BOOTLOADER, documentOf, STRICT_CSP } from '../../support/site.js';
import { forEachHtmx, htmxScript, latch, shows, useHtmxSite } from './support.js';

const site = useHtmxSite();
const TOKEN = '<meta name="csrf-token" content="secret">';
const ON_LOAD = '<p id="out" data-hx-post="/first" data-hx-trigger="load"></p>';
const PRICE = '<span fx-format="currency">29.99</span>';
const vendored = (page) => page.requested.filter((path) => path.includes('/vendor/'));
const asking = (version, file = 'bootloader') =>
  `<script src="/dist/${file}.js" data-htmx="${version}" defer></script>`;

it('downloads nothing for htmx on a page without it', async () => {
  const page = await site.open('<button hx-get="/x">Go</button><p id="htmx"></p>');
  assert.deepEqual(page.requested, ['/', '/dist/bootloader.js']);
});

it('reports a version that does not exist', async () => {
  const page = await site.open('', { head: asking(3) });
  assert.match(page.problems.join(), /htmx is 2 or 4, not "3"/);
});

forEachHtmx('The first request of a page', (version) => {
  const asModule = `<script type="module" src="/node_modules/htmx${version}/dist/htmx.esm.js"></script>`;
  const heads = {
    'htmx comes first': htmxScript(version) + BOOTLOADER,
    'htmx is deferred after us': BOOTLOADER + htmxScript(version, 'defer'),
    'htmx is a module': BOOTLOADER + asModule,
    'we load htmx': asking(version),
    'the single file loads htmx': asking(version, 'genx.all'),
  };
  for (const [order, head] of Object.entries(heads)) {
    it(`has its token when ${order}, however slow the adapter is`, async () => {
      const received = site.answer('/first', PRICE);
      const page = await site.open(ON_LOAD, {
        head: TOKEN + head,
        prepare: (tab) =>
          tab.route('**/modules/hx.js', (route) => setTimeout(() => route.continue(), 150)),
      });
      await shows(page, '#out', '$29.99');
      assert.deepEqual(
        received.map(({ headers }) => headers['x-csrf-token']),
        ['secret'],
      );
      assert.deepEqual(page.problems, []);
    });
  }

  it('has its token when htmx is added much later', async () => {
    const received = site.answer('/first');
    const page = await site.open(ON_LOAD, { head: TOKEN + BOOTLOADER });
    await page.addScriptTag({ url: `/node_modules/htmx${version}/dist/htmx.js` });
    await shows(page, '#out', 'done');
    assert.equal(received[0].headers['x-csrf-token'], 'secret');
  });

  it('keeps the promise of htmx.ajax while it waits for the adapter', async () => {
    site.answer('/first');
    const page = await site.open('<p id="out"></p>');
    await page.route('**/modules/hx.js', (route) => setTimeout(() => route.continue(), 300));
    await page.addScriptTag({ url: `/node_modules/htmx${version}/dist/htmx.js` });
    const text = await page.evaluate(async () => {
      await window.htmx.ajax('POST', '/first', '#out');
      return document.getElementById('out').textContent;
    });
    assert.equal(text, 'done');
  });

  it('is still sent when the adapter cannot be loaded', async () => {
    site.answer('/first');
    const page = await site.openWith(version, ON_LOAD, {
      prepare: (tab) => tab.route('**/modules/hx.js', (route) => route.abort()),
    });
    await shows(page, '#out', 'done');
  });
});

forEachHtmx('Loading htmx for the page', (version) => {
  it('follows genxConfig.htmx, with integrity checks', async () => {
    const page = await site.open('', { config: { htmx: version, sri: true } });
    assert.equal(await page.evaluate(() => window.htmx.version[0]), `${version}`);
    assert.deepEqual(vendored(page), [`/dist/vendor/htmx${version}.js`]);
  });

  it('does not wait for images', async () => {
    const image = latch();
    site.answer('/slow.png', '', { after: image });
    site.answer('/first');
    site.routes['/waiting'] = documentOf(`<img src="/slow.png" alt="">${ON_LOAD}`, asking(version));
    const page = await site.open('');
    await page.goto(site.url + '/waiting', { waitUntil: 'commit' });
    await shows(page, '#out', 'done');
    assert.equal(await page.evaluate(() => document.readyState), 'interactive');
    image.open();
  });

  const own = {
    before: htmxScript(version) + asking(version),
    after: asking(version) + htmxScript(version, 'defer'),
    'as a module': `${asking(version)}<script type="module" src="/node_modules/htmx${version}/dist/htmx.esm.js"></script>`,
  };
  for (const [when, head] of Object.entries(own)) {
    it(`is left out when the page loads its own ${when}`, async () => {
      const received = site.answer('/first');
      const page = await site.open(ON_LOAD, {
        head,
        prepare: (tab) =>
          tab.route('**/node_modules/**', (route) => setTimeout(() => route.continue(), 150)),
      });
      await shows(page, '#out', 'done');
      assert.deepEqual([vendored(page), received.length], [[], 1]);
    });
  }

  it('gives swaps and indicators under a strict policy', async () => {
    // htmx 2 parses its responses from plain strings, which Trusted Types forbid.
    const policy = version === 4 ? `${STRICT_CSP}; trusted-types genx-html` : "default-src 'self'";
    site.answer('/first', PRICE);
    const html = documentOf(`${ON_LOAD}<i class="htmx-indicator">Wait</i>`, asking(version));
    site.answer('/strict', html, { headers: { 'Content-Security-Policy': policy } });
    const page = await site.visit('/strict');
    await shows(page, '#out', '$29.99');
    assert.equal(await page.isVisible('i'), false);
    assert.deepEqual(page.problems, []);
  });
});
