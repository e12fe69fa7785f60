import assert from 'node:assert/strict';
import { test } from 'node:test';
import { BOOTLOADER, documentOf, nextTask, useSite } from '../../support/site.js';

const site = useSite();

const order = (quantity, swap) => `
  <form id="order" bx-form hx-post="/order" hx-swap="${swap}">
    <input id="quantity" name="quantity" type="number" bx-model="quantity:60000" bx-validate="required min:1" value="${quantity}">
    <b id="total" bx-computed="quantity * 5" bx-bind="total" fx-format="currency"></b>
    <p id="many" bx-if="quantity > 8" bx-class:big="total > 40">Many</p>
    <button id="send">Send</button>
  </form>`;

/** htmx puts back the server's attributes when it settles, so what counts is the page after that. */
const settled = (page) =>
  page.waitForFunction(() => !document.querySelector('.htmx-request,.htmx-settling,.htmx-added'));

for (const [version, swap] of [
  [2, 'outerHTML'],
  [4, 'outerHTML'],
  [4, 'outerMorph'],
]) {
  test(`a bound form goes through htmx ${version}'s ${swap}`, async () => {
    const head = `<script src="/node_modules/htmx${version}/dist/htmx.js"></script>${BOOTLOADER}`;
    const posted = [];
    site.routes['/order'] = async (request, response) => {
      for await (const body of request) posted.push(`${body}`);
      response.writeHead(200, { 'Content-Type': 'text/html' }).end(order(9, swap));
    };
    const page = await site.open(`${order(2, swap)}<i bx-bind="total"></i>`, { head });
    await page.fill('#quantity', '0');
    await page.click('#send');
    await page.getByText('Enter 1 or more.').waitFor();
    await page.fill('#quantity', '3');
    await page.click('#send');
    await page.getByText('$45.00').waitFor();
    await settled(page);
    assert.deepEqual(posted, ['quantity=3']);
    assert.equal(await page.inputValue('#quantity'), '9');
    assert.equal(await page.textContent('i'), '45');
    assert.equal(await page.locator('#many.big:visible, form.bx-valid').count(), 2);

    await page.fill('#quantity', '');
    await page.keyboard.press('Enter');
    await page.locator('#many').waitFor({ state: 'hidden' });
    assert.deepEqual(await page.locator('.bx-error-message').allTextContents(), [
      'This field is required.',
    ]);
    assert.deepEqual([posted.length, page.problems], [1, []]);
  });
}

for (const version of [2, 4]) {
  const head = `<script src="/node_modules/htmx${version}/dist/htmx.js"></script>${BOOTLOADER}`;
  const list = `<a href="/away" hx-boost="true">Leave</a>
    <div bx-scope='{"ids":[1]}'>
      <template bx-for="id in ids"><button bx-attr:hx-get="'/item/' + id" bx-bind="'Load ' + id" hx-target="#out"></button></template>
      <button bx-on:click="ids.push(ids.length + 1)">Add</button><p id="out"></p>
    </div>`;

  test(`the rows of a list make requests with htmx ${version}, also after Back`, async () => {
    site.routes['/away'] = documentOf('<p>Away</p>', head);
    site.routes['/item/1'] = site.routes['/item/2'] = `<b bx-bind="ids.length + ' items'"></b>`;
    const page = await site.open(list, { head });
    await page.getByText('Add').click();
    await nextTask(page);
    await page.getByText('Load 2').click();
    await page.getByText('2 items').waitFor();
    await page.getByText('Leave').click();
    await page.getByText('Away').waitFor();
    await page.goBack();
    await page.getByText('Load 1').waitFor();
    await nextTask(page);
    await Promise.all([page.waitForRequest('**/item/1'), page.getByText('Load 1').click()]);
    assert.deepEqual(page.problems, []);
  });
}
