import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { STRICT_CSP } from '../../support/site.js';
import { eventually, forEachHtmx, latch, shows, useHtmxSite } from '../htmx/support.js';

const site = useHtmxSite();
const stateIs = (page, state) =>
  page.waitForSelector(`#it[data-state=${state}]`, { state: 'attached' });

const forms = {
  element: (src, inside = '', loading = 'eager') =>
    `<gx-include id="it" src="${src}" loading="${loading}">${inside}</gx-include>`,
  attribute: (src, inside = '', loading = 'eager') =>
    `<div id="it" gx-include="${src}" gx-include-loading="${loading}">${inside}</div>`,
};

for (const [form, include] of Object.entries(forms)) {
  describe(`An include as an ${form}`, () => {
    it('is busy until its fragment is there, under a strict policy', async () => {
      const response = latch();
      site.answer('/part', '<span fx-format="currency">5</span>', { after: response });
      const head = `<meta http-equiv="Content-Security-Policy" content="${STRICT_CSP}">
        <script src="/dist/bootloader.js" defer></script>`;
      const page = await site.open(include('/part'), { head });
      await shows(page, '#it[aria-busy=true]', 'Loading…');
      response.open();
      await shows(page, '#it:not([aria-busy])', /^\$5\.00$/);
      assert.deepEqual(page.problems, []);
    });

    it('takes the body of a whole page, and runs no script', async () => {
      site.answer(
        '/part',
        '<!doctype html><title>No</title><p>Yes</p><script>window.ran = 1</script>',
      );
      const page = await site.open(include('/part'));
      await stateIs(page, 'loaded');
      assert.deepEqual(
        await page.$eval('#it', (element) => [element.innerText, !!window.ran, document.title]),
        ['Yes', false, 'Test'],
      );
    });

    it('waits until it is scrolled to', async () => {
      const received = site.answer('/part');
      const page = await site.open(
        `<div style="height:300vh"></div>${include('/part', '', 'lazy')}`,
      );
      await stateIs(page, 'waiting');
      await page.evaluate(() => new Promise(requestAnimationFrame));
      assert.equal(received.length, 0);
      await page.evaluate(() => scrollTo(0, 1e5));
      await shows(page, '#it', 'done');
      assert.equal(received.length, 1);
    });

    it('shows a failure instead of its placeholder, and tries again', async () => {
      site.answer('/part', 'Stack trace', { status: 500 });
      const page = await site.open(include('/part', '<p>Wait</p>'));
      await shows(page, '[role=alert]', 'could not be loaded');
      assert.equal(await page.isVisible('text=Wait'), false);
      site.answer('/part');
      await page.click('text=Try again');
      await shows(page, '#it', /^done$/);
    });

    it("shows the page's own error content, also for an answer that is not HTML", async () => {
      const response = latch();
      site.answer('/part', { html: '<b>No</b>' }, { after: response });
      const page = await site.open(include('/part', '<p slot="error">Sorry</p>'));
      assert.equal(await page.isVisible('text=Sorry'), false);
      response.open();
      await shows(page, '#it p', 'Sorry');
      assert.equal(await page.locator('[role=alert], b').count(), 0);
    });

    it('refuses another origin, directly or through a redirect', async () => {
      const foreign = site.url.replace('127.0.0.1', 'localhost') + '/part';
      const received = site.answer('/part', 'No', {
        headers: { 'Access-Control-Allow-Origin': '*' },
      });
      site.answer('/away', '', { status: 302, headers: { Location: foreign } });
      for (const src of [foreign, 'data:text/html,No', '/away']) {
        const page = await site.open(include(src));
        await stateIs(page, 'error');
        assert.match(page.problems.join(), /genX/);
      }
      assert.equal(received.length, 0);
    });

    it('refuses a login page that it is redirected to, and follows other redirects', async () => {
      const password = '<input type="password">';
      for (const [to, body, state] of [
        ['/anmelden', `<!doctype html>${password}`, 'error'],
        ['/users/sign_in', '<!doctype html><input type="email">', 'error'],
        ['/en/private/', `<!doctype html>${password}`, 'loaded'],
        ['/blog/intro', '<!doctype html><p>Moved</p>', 'loaded'],
        ['/login', password, 'loaded'],
      ]) {
        site.answer('/private', '', { status: 302, headers: { Location: to + '?next=/private' } });
        site.answer(to, body);
        await stateIs(await site.open(include('/private')), state);
      }
    });

    it('shows the latest URL when an earlier one answers later', async () => {
      const slow = latch();
      const asked = site.answer('/slow', 'Old', { after: slow });
      site.answer('/part', 'New');
      const page = await site.open(include('/slow'));
      await eventually(() => assert.equal(asked.length, 1));
      const name = form === 'element' ? 'src' : 'gx-include';
      await page.$eval('#it', (element, name) => element.setAttribute(name, '/part'), name);
      await shows(page, '#it', 'New');
      slow.open();
      await page.evaluate(() => fetch('/slow'));
      assert.equal(await page.textContent('#it'), 'New');
    });

    it('stops at a fragment that includes itself', async () => {
      const received = site.answer('/part', include('/part'));
      const page = await site.open(include('/part'));
      await eventually(() => assert.match(page.problems.join(), /includes itself/));
      assert.equal(received.length, 1);
    });
  });
}

forEachHtmx('Included content', (version) => {
  it('has working hx attributes, in table rows too', async () => {
    site.answer('/rows', '<tr><td hx-get="/cell">Cell</td></tr>');
    site.answer('/cell');
    const page = await site.openWith(version, '<table><tbody gx-include="/rows"></tbody></table>');
    await page.click('td');
    await shows(page, 'td', 'done');
  });
});
