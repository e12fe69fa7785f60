import assert from 'node:assert/strict';
import path from 'node:path';
import { after, test } from 'node:test';
import { createDemo } from '../../examples/demo/app.js';
import { filesIn } from '../../scripts/files.js';
import { listen } from '../../scripts/static-server.js';
import { useSite } from '../support/site.js';

const site = useSite();
const demo = await listen(createDemo());
after(() => demo.close());

const names = filesIn('examples/demo/pages', /\.html$/).map((file) => path.basename(file, '.html'));

for (const name of ['', ...names]) {
  test(`the demo's /${name} starts without a report, and fits a phone`, async () => {
    const page = await site.visit(`${demo.url}/${name}`);
    await page.setViewportSize({ width: 390, height: 800 });
    assert.deepEqual(page.problems, []);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);
  });
}
