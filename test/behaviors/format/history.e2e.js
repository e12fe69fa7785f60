import assert from 'node:assert/strict';
import { test } from 'node:test';
import { useSite } from '../../support/site.js';

const site = useSite({ '/away': '<p>Away</p>' });

test('a field that the browser restores on Back still submits its raw value', async () => {
  const page = await site.open(
    '<form><input name="price" fx-format="currency" value="1"></form><a href="/away">Away</a>',
  );
  await page.fill('input', '1234.567');
  await page.click('a');
  await page.waitForURL('**/away');
  await page.goBack();
  await page.waitForFunction(() => document.querySelector('input').value === '$1,234.57');
  assert.equal(await page.evaluate(() => new FormData(document.forms[0]).get('price')), '1234.567');
});
