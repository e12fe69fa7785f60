import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createDemo } from '../../../examples/demo/app.js';
import { listen } from '../../../scripts/static-server.js';
import { useSite } from '../../support/site.js';
import { eventually, hasStatus } from './support.js';

const site = useSite();

test('the demo has a live feed and a streamed reply', async (context) => {
  const demo = await listen(createDemo());
  context.after(() => demo.close());
  const page = await site.visit(`${demo.url}/live`);
  await eventually(async () => (await page.locator('.orders li').count()) > 8);
  assert.match(await page.textContent('.orders li'), /\$\d+\.\d\d/);

  await page.fill('[name=question]', 'Why <b>?');
  await page.click('.reply button');
  await page.getByText('You asked: “Why <b>?”').waitFor();
  await hasStatus(page, '.reply', 'closed');
  assert.match(await page.textContent('output'), /one event at a time\.$/);
  assert.deepEqual(page.problems, []);
});
