// Installs the package outside the checkout, as its users would: `npm run test:package`.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after, before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { ROOT } from '../scripts/files.js';
import { documentOf, useSite } from './support/site.js';

const outside = mkdtempSync(path.join(tmpdir(), 'genx-'));
const site = useSite({}, { root: outside });
after(() => rmSync(outside, { recursive: true }));

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

const BODY = `<b id="price" fx-format="currency" fx-type="cents">12999</b>
  <gx-format id="share" format="percent">0.5</gx-format>
  <table tx-sortable><thead><tr><th>Name</th></tr></thead><tbody><tr><td>A</td></tr></tbody></table>`;

const TYPED = `import { genx, ParseError, type GenXConfig } from '@genx/core';
import { format } from '@genx/core/format';
import '@genx/core/server';
import '@genx/core/react';

export const settings: GenXConfig = { modules: { fx: { locale: 'de' } } };
export const text: string = format('currency', 1, { currency: 'EUR' }) + genx?.loaded() + ParseError.name;
export const rows: number = document.createElement('gx-table').perPage;
document.addEventListener('dx:drop', (event) => event.detail.dropZone.id);
window.addEventListener('genx:ready', (event) => window.UIX.toast(event.detail.loaded.join()));
export const view = <gx-format format="number" decimals={2} date-format="long" className="x"><b fx-format="date" /></gx-format>;
// @ts-expect-error An option keeps its type.
export const wrong = <gx-format binary="maybe" />;
// @ts-expect-error So does a property.
document.createElement('gx-format').decimals = 'two';
`;

const SOURCES = {
  tarball: () =>
    path.join(
      outside,
      run(ROOT, 'npm', 'pack', '--silent', '--ignore-scripts', '--pack-destination', outside)
        .trim()
        .split('\n')
        .pop(),
    ),
  git: () => `git+${pathToFileURL(ROOT)}#${run(ROOT, 'git', 'rev-parse', 'HEAD').trim()}`,
};

for (const [name, source] of Object.entries(SOURCES)) {
  describe(`installed from a ${name} URL`, () => {
    const app = path.join(outside, name);
    const write = (file, content) => writeFileSync(path.join(app, file), content);
    const scriptTag = `<script src="/${name}/node_modules/@genx/core/dist/bootloader.js" defer></script>`;

    /** Builds a Vite app with this script, and opens it. */
    async function bundled(code, head = '') {
      write('main.js', code);
      write('index.html', documentOf(BODY, '<script type="module" src="/main.js"></script>'));
      await build({ root: app, base: './', configFile: false, logLevel: 'error' });
      write(
        'dist/index.html',
        readFileSync(`${app}/dist/index.html`, 'utf8').replace('<head>', '<head>' + head),
      );
      const assets = readdirSync(`${app}/dist/assets`).map((file) =>
        readFileSync(`${app}/dist/assets/${file}`),
      );
      return { page: await site.visit(`/${name}/dist/index.html`), code: assets.join() };
    }

    async function upgraded(page) {
      await page.evaluate(() => window.genx.rescan());
      assert.deepEqual(page.problems, []);
      return [
        await page.textContent('#price'),
        await page.textContent('#share'),
        await page.locator('th button').count(),
      ];
    }

    before(() => {
      mkdirSync(app);
      write('package.json', '{ "type": "module", "private": true }');
      run(app, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source());
    });

    test('it runs by script tag', async () => {
      assert.deepEqual(await upgraded(await site.open(BODY, { head: scriptTag })), [
        '$129.99',
        '50%',
        1,
      ]);
    });

    test('it runs in a Vite app', async () => {
      assert.deepEqual(await upgraded((await bundled("import '@genx/core'")).page), [
        '$129.99',
        '50%',
        1,
      ]);
    });

    test('one module brings only that, and no Lit', async () => {
      const { page, code } = await bundled("import '@genx/core/modules/format'");
      assert.deepEqual(await upgraded(page), ['$129.99', '0.5', 0]);
      assert.doesNotMatch(code, /reactiveElementVersions|aria-sort/);
    });

    test('one element brings only that', async () => {
      const { page, code } = await bundled("import '@genx/core/elements/format'");
      assert.deepEqual(await upgraded(page), ['$129.99', '50%', 0]);
      assert.doesNotMatch(code, /gx-modal|aria-sort/);
    });

    test('a bundle beside the script tag is one registry', async () => {
      const counter = `<script>window.observers = 0;
        MutationObserver = class extends MutationObserver { constructor(f) { super(f); observers++ } }</script>`;
      const imports =
        "import '@genx/core/elements/format'; import { genx } from '@genx/core'; window.imported = genx";
      const { page } = await bundled(imports, counter + scriptTag);
      assert.deepEqual(await upgraded(page), ['$129.99', '50%', 1]);
      // Vite's own preload check makes no observer in this browser.
      assert.deepEqual(
        await page.evaluate(() => [window.observers, window.imported === window.genx]),
        [1, true],
      );
    });

    test('every entry imports in Node, where format works', () => {
      const lib = `${app}/node_modules/@genx/core/lib`;
      const entries = [
        '',
        '/server',
        ...readdirSync(`${lib}/behaviors`).map((module) => `/modules/${module}`),
        ...readdirSync(`${lib}/elements`).flatMap(
          (file) => /^gx-(.+)\.js$/.exec(file)?.[1].replace(/^/, '/elements/') ?? [],
        ),
      ];
      const code = `${entries.map((entry) => `import '@genx/core${entry}';`).join('')}
        import { format } from '@genx/core/format'; console.log(format('currency', 5, { locale: 'en' }))`;
      assert.equal(run(app, process.execPath, '--input-type=module', '-e', code), '$5.00\n');
    });

    test('its types cover exports, tags, events, globals and JSX', () => {
      symlinkSync(`${ROOT}/node_modules/@types`, `${app}/node_modules/@types`);
      write('typed.tsx', TYPED);
      const flags =
        '--noEmit --strict --jsx react-jsx --module nodenext --target es2022 --types node typed.tsx';
      assert.equal(
        run(app, process.execPath, `${ROOT}/node_modules/typescript/bin/tsc`, ...flags.split(' ')),
        '',
      );
    });

    test('its editor data has the tags and the attributes', () => {
      const { tags, globalAttributes } = JSON.parse(
        readFileSync(`${app}/node_modules/@genx/core/lib/html-data.json`),
      );
      const named = (items, wanted) => items.find((item) => item.name === wanted);
      assert.ok(named(named(tags, 'gx-table').attributes, 'per-page').description);
      assert.ok(named(named(globalAttributes, 'fx-date-format').values, 'long'));
      assert.ok(named(named(globalAttributes, 'ux-enhance').values, 'modal'));
    });
  });
}
