import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { compile } from 'tailwindcss';
import { BOOTLOADER, useSite } from '../../support/site.js';
import basics from './fixtures-basics.js';
import forms from './fixtures-forms.js';

const site = useSite();
const link = (href) => `<link rel="stylesheet" href="${href}">`;
const GENX_CSS = link('/dist/genx.css');
const DEMO = readFileSync(
  new URL('../../../examples/demo/pages/ui-kit.html', import.meta.url),
  'utf8',
);
const RESETS = {
  Bootstrap: link('/node_modules/bootstrap/dist/css/bootstrap.css'),
  Tailwind: link('/node_modules/tailwindcss/preflight.css'),
};

/** The place of every element that the server sent, and the colours of the components. */
const measure = (page) =>
  page.$$eval('body *:not([gx-part], [gx-part] *, option)', (elements) =>
    elements.map((element) => {
      document.getAnimations().forEach((animation) => animation.cancel());
      const { x, y, width, height } = element.getBoundingClientRect();
      // Until its label is made, a toggle holds the room for it.
      const isToggle = element.matches('[type=checkbox][ux-label],[type=radio][ux-label]');
      const { color, backgroundColor } = getComputedStyle(element);
      const paint = element.matches('[ux-variant],[variant]') ? [color, backgroundColor] : [];
      const box = isToggle ? [x] : [x, y, width, height];
      return `${element.localName} ${box.map(Math.round)} ${paint}`;
    }),
  );

async function assertStill(body, head) {
  const page = await site.open(body, { head });
  const before = await measure(page);
  await page.addScriptTag({ url: '/dist/bootloader.js' });
  await page.evaluate(() => window.genx.ready);
  assert.ok(await page.locator('[gx-ui]').count());
  assert.deepEqual(await measure(page), before);
}

test('with genx.css, the upgrade moves nothing in the demo', () =>
  assertStill(
    `<header></header><main>${DEMO.replaceAll('"/public', '"/examples/demo/public')}</main>`,
    GENX_CSS + link('/examples/demo/public/demo.css'),
  ));

const everything = [...basics, ...forms]
  .flatMap(({ attribute, element }) => [attribute, element])
  .concat(
    '<div lx-strategy="progress" lx-value="5"></div>',
    '<div lx-strategy="skeleton" lx-rows="3" lx-loading>…</div>',
  )
  .map((html) => `<div>${html}</div>`)
  .join('');

for (const [name, reset] of Object.entries({ 'no reset': '', ...RESETS })) {
  test(`with genx.css and ${name}, the upgrade moves no component`, () =>
    assertStill(everything, reset + GENX_CSS));
}

const stylesOf = (page, selector, properties) =>
  page.$$eval(
    selector,
    (elements, names) =>
      elements.map((element) => {
        document.getAnimations().forEach((animation) => animation.cancel());
        const style = getComputedStyle(element);
        return (names ?? [...style].filter((name) => !name.startsWith('--'))).map(
          (name) => `${element.localName} ${name}: ${style.getPropertyValue(name)}`,
        );
      }),
    properties,
  );

for (const [name, reset] of Object.entries(RESETS)) {
  test(`${name} does not undo the kit`, async () => {
    const look = async (head) =>
      stylesOf(await site.open(everything, { head: head + BOOTLOADER }), '[gx-ui]', [
        'background-color',
        'border-top-width',
        'border-radius',
        'padding',
      ]);
    assert.deepEqual(await look(reset), await look(''));
  });

  test(`the kit changes nothing of ${name}'s`, async () => {
    const own = `<main><button class="btn btn-primary">A</button><span class="badge">B</span><a href="/">C</a>
      <div class="card alert progress"><p>D</p></div><input class="form-control" size="4"><input type="checkbox"><hr>
      <select><option>E</option></select><table class="table table-striped"><tr><td>F</td></tr></table></main>`;
    const plain = await site.open(own, { head: reset });
    const mixed = await site.open(own + everything, { head: reset + GENX_CSS + BOOTLOADER });
    assert.deepEqual(await stylesOf(mixed, 'main *'), await stylesOf(plain, 'main *'));
  });
}

const read = (path) => readFileSync(new URL('../../../' + path, import.meta.url), 'utf8');

for (const [name, source, classes] of [
  ["the docs' imports", /```css\n(@layer theme[^`]+)/.exec(read('docs/theming.md'))[1], 'p-8 flex'],
  ['important marks', "@import 'tailwindcss/index.css';", 'p-8! flex!'],
]) {
  test(`with ${name}, Tailwind's utilities outrank the kit, and its preflight does not`, async () => {
    const loadStylesheet = async (path) => ({
      path,
      base: '',
      content: read('node_modules/' + path),
    });
    const css = (await compile(source, { loadStylesheet })).build(classes.split(' '));
    const page = await site.open(`<button ux-enhance="button" class="${classes}">A</button>`, {
      head: `<style>${css}</style>${GENX_CSS}${BOOTLOADER}`,
    });
    assert.deepEqual(await stylesOf(page, '[gx-ui]', ['padding', 'display', 'border-radius']), [
      ['button padding: 32px', 'button display: flex', 'button border-radius: 8px'],
    ]);
  });
}

test('buttons and badges fetch no other component', async () => {
  const page = await site.open('<button ux-enhance="button">A</button><b ux-enhance="badge">1</b>');
  const scripts = page.requested.filter((path) => path.startsWith('/dist/'));
  const code = scripts.map((path) => read(path.slice(1)));
  assert.doesNotMatch(code.join(), /showModal|showPopover|clippingAncestors/);
});
