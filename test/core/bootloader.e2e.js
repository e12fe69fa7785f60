import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { filesIn, ROOT, writeFile } from '../../scripts/files.js';
import { serve } from '../../scripts/static-server.js';
import { BOOTLOADER, documentOf, STRICT_CSP, useSite } from '../support/site.js';

const site = useSite({}, { headers: { 'Content-Security-Policy': STRICT_CSP } });
const built = (file) => readFileSync(`${ROOT}/${file}`, 'utf8');
const hashes = JSON.parse(built('dist/sri.json'));

const PRICE = '<span id="price" fx-format="currency">99.9</span>';
const ELEMENT = '<gx-format id="element" format="percent">0.5</gx-format>';
const FIELD = '<input fx-format="currency" value="99.9">';
const SMART = '<span id="smart" fx-format="smart">2024-03-15</span>';

const script = (code) => (_, response) =>
  response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(code);
const reports = (page) => page.problems.filter((problem) => problem.startsWith('genX'));
const addPrice = (page) =>
  page.evaluate(() => {
    const span = Object.assign(document.createElement('span'), { id: 'late', textContent: '5' });
    span.setAttribute('fx-format', 'currency');
    document.body.append(span);
  });

/** Serves something else at some paths while `work` runs. */
async function withRoutes(routes, work) {
  Object.assign(site.routes, routes);
  try {
    return await work();
  } finally {
    for (const path in routes) delete site.routes[path];
  }
}

test('both forms work under a strict policy, and genx:ready tells what happened', async () => {
  const page = await site.open(PRICE + ELEMENT + SMART, {
    prepare: (page) =>
      page.addInitScript(() =>
        addEventListener(
          'genx:ready',
          (event) => (window.seen = [event.detail, document.body.textContent]),
        ),
      ),
  });
  const [{ loaded, elements, timing }, text] = await page.evaluate(() => window.seen);
  assert.equal(text, '$99.9050%3/15/2024');
  assert.deepEqual(loaded.sort(), ['fx', 'sx']);
  assert.equal(elements.parsed, 3);
  assert.ok(timing.total >= timing.phases.scan + timing.phases.load - 0.001);
  assert.deepEqual(page.problems, []);
});

test('a page pays only for what it uses', async () => {
  const plain = await site.open(
    '<p class="nav-link table-striped load-more drag-handle" fx-currency="EUR">1</p>',
  );
  assert.deepEqual(plain.requested, ['/', '/dist/bootloader.js']);
  const page = await site.open(PRICE);
  assert.ok(
    page.requested.slice(1).every((path) => !built(path).includes('reactiveElementVersions')),
  );
  assert.deepEqual(
    await page.evaluate(() => [window.genx.isLoaded('fx'), window.genx.isLoaded('sx')]),
    [true, false],
  );
});

test('genx.load brings a module that no markup asked for', async () => {
  const page = await site.open('');
  await page.evaluate(() => window.genx.load('fx'));
  assert.equal(
    await page.evaluate(() => window.FormatX.format('currency', 99.99, { currency: 'EUR' })),
    '€99.99',
  );
  await assert.rejects(
    page.evaluate(() => window.genx.load('zz')),
    /unknown module zz/,
  );
});

test('modulePaths, cdn and modules are followed', async () => {
  await withRoutes({ '/assets/fmtx.min.js': script(built('dist/modules/fx.js')) }, async () => {
    const page = await site.open(PRICE, {
      config: {
        modulePaths: { fx: '/assets/fmtx.min.js' },
        modules: { fx: { locale: 'de-DE', currency: 'EUR' } },
      },
    });
    assert.equal(await page.textContent('#price'), '99,90\u00a0€');
    assert.ok(!page.requested.includes('/dist/modules/fx.js'));
  });

  // Another origin, which sends no CORS headers.
  const cdn = await serve();
  try {
    const page = await site.open(PRICE, { config: { cdn: cdn.url + '/dist' }, bypassCSP: true });
    assert.equal(await page.textContent('#price'), '$99.90');
    const sources = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => name),
    );
    assert.ok(sources.includes(cdn.url + '/dist/modules/fx.js'));
  } finally {
    await cdn.close();
  }
});

test('markup cannot stand in for genxConfig', async () => {
  const page = await site.open(
    `<a id="genxConfig"></a><a id="genxConfig" name="cdn" href="/elsewhere"></a>${PRICE}`,
  );
  assert.equal(await page.textContent('#price'), '$99.90');
});

test('a module that fails is reported once, stops nothing else, and is retried', async () => {
  const missing = (_, response) => response.writeHead(503).end();
  const page = await withRoutes({ '/dist/modules/sx.js': missing }, () =>
    site.open(PRICE + SMART + SMART),
  );
  assert.equal(await page.textContent('#price'), '$99.90');
  assert.equal(await page.textContent('#smart'), '2024-03-15');
  assert.equal(reports(page).length, 1);
  assert.match(reports(page)[0], /sx.*could not load/);
  await page.evaluate(() => window.genx.rescan());
  assert.equal(await page.textContent('#smart'), '3/15/2024');
});

test('new content retries a module that failed', async () => {
  const page = await withRoutes({ '/dist/modules/fx.js': (request) => request.destroy() }, () =>
    site.open(PRICE),
  );
  assert.equal(await page.textContent('#price'), '99.9');
  await addPrice(page);
  await page.getByText('$5.00').waitFor();
  assert.equal(await page.textContent('#price'), '$99.90');
});

test('a chunk that failed is asked for again', async () => {
  const { requested } = await site.open(FIELD);
  const chunk = requested.findLast((path) => path.includes('/chunks/'));
  const page = await withRoutes({ [chunk]: (request) => request.destroy() }, () =>
    site.open(FIELD),
  );
  assert.equal(await page.inputValue('input'), '99.9');
  await page.evaluate(() => window.genx.rescan());
  assert.equal(await page.inputValue('input'), '$99.90');
});

test('a module comes in one file, and shares what it holds', async () => {
  const { requested } = await site.open(PRICE + '<table tx-sortable></table>');
  assert.deepEqual(requested.slice(2).sort(), ['/dist/modules/fx.js', '/dist/modules/tx.js']);

  // smartX takes the formats from the file that has them already.
  const page = await site.open(PRICE + SMART);
  assert.deepEqual(page.requested.slice(2), ['/dist/modules/fx.js', '/dist/modules/sx.js']);
  await page.evaluate(() => {
    window.FormatX.register('date', () => 'replaced');
    return window.genx.rescan();
  });
  assert.equal(await page.textContent('#smart'), 'replaced');
});

test('the hashes that the build wrote let everything run', async () => {
  const head = `<script src="/dist/bootloader.js" integrity="${hashes['bootloader.js']}" defer></script>`;
  const page = await site.open(PRICE + ELEMENT + SMART, { head, config: { sri: hashes.modules } });
  assert.equal(await page.textContent('body'), '$99.9050%3/15/2024');
  assert.deepEqual(page.problems, []);
});

for (const hash of [hashes.modules.sx, 'sha384-...', 'md5-abc']) {
  test(`a module with the wrong hash (${hash.slice(0, 10)}) runs in neither form`, async () => {
    const page = await site.open(PRICE + ELEMENT, { config: { sri: { fx: hash } } });
    assert.equal(await page.textContent('body'), '99.90.5');
    assert.match(reports(page)[0], /integrity/);
    assert.deepEqual(await page.evaluate(() => window.genx.loaded()), []);
  });
}

test("a module's hash covers every file that the module runs", async () => {
  const config = { sri: { fx: hashes.modules.fx } };
  const { requested } = await site.open(FIELD, { config });
  assert.ok(requested.some((path) => path.includes('/chunks/')));
  for (const path of requested.slice(2)) {
    const page = await withRoutes({ [path]: script(built(path) + ';window.altered=true') }, () =>
      site.open(FIELD, { config }),
    );
    assert.equal(await page.evaluate(() => window.altered), undefined, path);
    assert.equal(await page.inputValue('input'), '99.9', path);
  }
});

test('with observe off, content waits for rescan', async () => {
  const page = await site.open(PRICE, { config: { observe: false } });
  await addPrice(page);
  assert.equal(await page.textContent('#late'), '5');
  await page.evaluate(() => window.genx.rescan(document.querySelector('#late')));
  assert.equal(await page.textContent('#late'), '$5.00');
});

test('with observe off, rescan resolves once elements have followed too', async () => {
  const page = await site.open(`<p>${ELEMENT}</p>`, { config: { observe: false } });
  const text = await page.evaluate(async () => {
    const element = document.querySelector('#element');
    element.parentNode.lang = 'de';
    await window.genx.rescan();
    return element.textContent;
  });
  assert.equal(text, '50\u00a0%');
});

test('rescan takes the whole page when it is given no element', async () => {
  for (const root of ['null', 'new DocumentFragment()', 'new Event("x")']) {
    const page = await site.open(PRICE, { config: { observe: false } });
    await addPrice(page);
    await page.evaluate(`genx.rescan(${root})`);
    assert.equal(await page.textContent('#late'), '$5.00');
  }
});

test('a deferred script after ours hears genx:ready', async () => {
  const listen = script("addEventListener('genx:ready', () => (window.heard = true))");
  for (const [file, body] of [
    ['genx.all.js', PRICE],
    ['bootloader.js', ''],
  ]) {
    const head = `<script src="/dist/${file}" defer></script><script src="/app.js" defer></script>`;
    const page = await withRoutes({ '/app.js': listen }, () => site.open(body, { head }));
    assert.equal(await page.evaluate(() => window.heard), true);
  }
});

test('performance.logging prints the timing', async () => {
  const lines = [];
  await site.open(PRICE, {
    config: { performance: { logging: true } },
    prepare: (page) => page.on('console', (message) => lines.push(message.text())),
  });
  assert.match(lines.join(), /genX ready in [\d.]+ ms/);
});

test('loading the library again is harmless', async () => {
  const head = `<script src="/dist/bootloader.js"></script>${BOOTLOADER}<script src="/dist/genx.all.js"></script>`;
  const page = await site.open('<b fx-format="currency" fx-type="cents">12999</b>' + ELEMENT, {
    head,
    prepare: (page) =>
      page.addInitScript(() =>
        addEventListener('genx:ready', () => (window.count = (window.count ?? 0) + 1)),
      ),
  });
  assert.equal(await page.textContent('body'), '$129.9950%');
  assert.equal(await page.evaluate(() => window.count), 1);
  assert.deepEqual(page.problems, []);
});

test('genx.all.js works alone, from disk', async () => {
  writeFile('.cache/disk/genx.all.js', built('dist/genx.all.js'));
  writeFile(
    '.cache/disk/page.html',
    documentOf(PRICE + ELEMENT + SMART, '<script src="genx.all.js"></script>'),
  );
  const page = await site.visit(pathToFileURL(`${ROOT}/.cache/disk/page.html`).href);
  assert.equal(await page.textContent('body'), '$99.9050%3/15/2024');
  assert.equal(page.requested.length, 2);
});

test('no built file evaluates text as code', () => {
  for (const file of filesIn('dist', /^dist\/(?!vendor).*\.js$/)) {
    assert.doesNotMatch(built(file), /\beval\(|\bFunction\(/, file);
  }
});
