import assert from 'node:assert/strict';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { useSite } from '../../support/site.js';
import { eventually } from '../htmx/support.js';

const site = useSite();

const content = buildSync({
  entryPoints: [`${import.meta.dirname}/boards.js`],
  bundle: true,
  write: false,
  globalName: 'boards',
  define: {
    'process.env.NODE_ENV': '"development"',
    __VUE_OPTIONS_API__: 'true',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
  },
}).outputFiles[0].text;

for (const framework of ['React', 'Vue']) {
  test(`${framework} renders moves between controlled lists, and the focus follows`, async () => {
    const page = await site.open('<style>li { height: 50px }</style><div id="app"></div>');
    await page.addScriptTag({ content });
    await page.evaluate((name) => window.boards[name](document.getElementById('app')), framework);
    await page.waitForSelector('#a[tabindex]');
    const shows = (...lists) =>
      eventually(async () => assert.deepEqual(await page.locator('ul').allTextContents(), lists));

    async function moveByKeys(id, ...keys) {
      await page.focus('#' + id);
      for (const key of ['Space', ...keys, 'Space']) await page.keyboard.press(key);
      await page.waitForSelector('.dx-dragging', { state: 'detached' });
    }

    await page.dragAndDrop('#b', '#d', { steps: 4, targetPosition: { x: 20, y: 5 } });
    await shows('ac', 'bd');
    await moveByKeys('a', 'ArrowDown');
    await shows('ca', 'bd');
    await page.waitForSelector('#a:focus');
    await moveByKeys('a', 'Tab', 'End');
    await shows('c', 'bda');
    await page.waitForSelector('#a:focus');
    assert.deepEqual(page.problems, []);
  });
}
