import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { filesIn, ROOT } from '../../scripts/files.js';
import { useFullSite } from '../support/everything.js';

const site = useFullSite();
const pages = ['README.md', 'CONTRIBUTING.md', ...filesIn('docs', /\.md$/)];
const read = (file) => readFileSync(path.join(ROOT, file), 'utf8');

/** Whatever else an example asks of its server has no content, which also ends a stream. */
const emptyServer = (page) =>
  page.route(
    ({ pathname }) => !/^\/($|dist\/|broadcasting\/)/.test(pathname),
    (route) => route.fulfill({ status: 204 }),
  );

/** Run in the page: the elements that name a behavior and do not have one. */
function notUpgraded() {
  const entries = [...window[Symbol.for('genx')].entries.keys()].filter(
    (name) => !name.endsWith(':'),
  );
  const selector = entries.map((name) => `[${name}]:not([${name}="false"])`).join();
  return [...document.querySelectorAll('body *:not([gx-ignore] *)')]
    .filter((element) => element.localName.startsWith('gx-') || element.matches(selector))
    .filter((element) => !window.genx.getConfig(element))
    .map((element) => element.cloneNode().outerHTML);
}

for (const file of pages) {
  [...read(file).matchAll(/^```html\n([^]*?)^```/gm)].forEach(([, example], index) => {
    test(`${file}, example ${index + 1}, runs`, async () => {
      const html = example
        .replace(/"[\w/]*\/genx\//g, '"/dist/')
        .replace(/ integrity="[^"]*"/g, '');
      const head = html.includes('/dist/') ? '' : undefined;
      const page = await site.open(html, { head, config: site.echoConfig, prepare: emptyServer });
      await page.evaluate(() => window.genx.rescan());
      assert.deepEqual([...page.problems, ...(await page.evaluate(notUpgraded))], []);
    });
  });
}

test('links between the docs lead to a page and a heading', () => {
  const slug = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  const broken = pages.flatMap((file) =>
    [...read(file).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)].flatMap(
      ([link, name, hash]) => {
        const target = name ? path.join(path.dirname(file), name) : file;
        const hasHeading = () =>
          [...read(target).matchAll(/^#+ (.+)/gm)].some(([, heading]) => slug(heading) === hash);
        return existsSync(path.join(ROOT, target)) && (!hash || hasHeading())
          ? []
          : `${file}: ${link}`;
      },
    ),
  );
  assert.deepEqual(broken, []);
});
