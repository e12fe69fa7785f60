import assert from 'node:assert/strict';
import { afterEach, beforeEach, it } from 'node:test';
import { createDemo } from '../../examples/demo/app.js';
import { listen } from '../../scripts/static-server.js';
import { eventually, forEachHtmx, shows } from '../behaviors/htmx/support.js';
import { useSite } from '../support/site.js';

const site = useSite();

forEachHtmx('The contacts app', (htmx) => {
  let server, page;
  const names = () => page.locator('#rows a').allTextContents();
  const hasRows = (count) => eventually(async () => assert.equal((await names()).length, count));
  const isClosed = () => page.waitForSelector('dialog[open]', { state: 'detached' });
  const button = (name) => page.getByRole('button', { name, exact: true });

  beforeEach(async () => {
    server = await listen(createDemo({ htmx }));
    page = await site.visit(server.url);
    page.setDefaultTimeout(5000);
  });
  afterEach(async () => {
    await server.close();
    // Anything that the Content Security Policy blocks would be among these.
    assert.deepEqual(
      page.problems.filter((problem) => !problem.includes('422')),
      [],
    );
  });

  it('has a strict policy, and no script but the bootloader', async () => {
    const response = await fetch(server.url);
    assert.match(response.headers.get('Content-Security-Policy'), /^default-src 'self'(;|$)/);
    assert.equal((await response.text()).match(/<script/g).length, 1);
    assert.equal((await fetch(server.url + '/contacts/1', { method: 'DELETE' })).status, 403);
  });

  it('searches, and goes back', async () => {
    await page.fill('#search', 'chloe');
    await shows(page, '#count', '8 of 96 contacts');
    await page.click('#rows a');
    await shows(page, 'h1', 'Chloé');
    await page.goBack();
    await hasRows(8);
    assert.equal(await page.inputValue('#search'), 'chloe');
    await page.goBack();
    await hasRows(25);
    assert.equal(await page.inputValue('#search'), '');
    await page.fill('#search', '<none>');
    await shows(page, '#rows', 'No contact matches');
    await hasRows(0);
  });

  it('sorts by amount, with the rows that scrolling brings', async () => {
    await page.click('th:has-text("Balance")');
    await eventually(async () => {
      await page.evaluate(() => scrollTo(0, 1e6));
      assert.equal((await names()).length, 96);
    }, 10_000);
    const shown = await page.locator('td.amount').allTextContents();
    shown.forEach((text) => assert.match(text, /^\$[\d,]+\.\d\d$/));
    const amounts = shown.map((text) => Number(text.replace(/[$,]/g, '')));
    assert.deepEqual(
      amounts,
      [...amounts].sort((a, b) => a - b),
    );
    assert.equal(await button('Load more').count(), 0);
  });

  it('creates a contact once the browser and the server accept it', async () => {
    await button('New contact').click();
    await button('Save').click();
    await page.waitForSelector('#name[aria-invalid=true]');
    await page.fill('#name', 'Zoë <b>李</b>');
    await page.fill('#email', 'ada.almeida1@example.com');
    await page.fill('#balance', '1234.5');
    await button('Save').click();
    await shows(page, 'dialog', 'Another contact has this email address.');
    await page.fill('#email', 'zoe@example.com');
    await button('Save').click();
    await isClosed();
    await shows(page, '.ux-toast', 'Zoë <b>李</b> was added.');
    await shows(page, '#rows tr:first-child', /Zoë <b>李<\/b>.*\$1,234\.50/s);
    await shows(page, '#count', '97 contacts');
  });

  it('edits a contact, and returns the focus to its row', async () => {
    const balance = await page.textContent('#contact-96 .amount');
    await page.click('#edit-96');
    await page.fill('#name', 'Renamed');
    await page.keyboard.press('Enter');
    await isClosed();
    await shows(page, '#contact-96', 'Renamed');
    assert.equal(await page.textContent('#contact-96 .amount'), balance);
    await page.waitForSelector('#edit-96:focus');
  });

  it('deletes a contact after asking', async () => {
    const [name] = await names();
    await button(`Delete ${name}`).first().click();
    await button('Cancel').click();
    await isClosed();
    await button(`Delete ${name}`).first().click();
    await button('Delete').click();
    await shows(page, '#count', '95 contacts');
    await shows(page, '.ux-toast', `${name} was deleted.`);
    assert.equal(await page.locator('#contact-96').count(), 0);
  });
});
