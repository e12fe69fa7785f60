import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { BOOTLOADER, documentOf, nextTask, useSite } from '../../support/site.js';

const site = useSite({ '/away': documentOf('<h1>Away</h1>') });

const OPTIONS = '<option>a</option><option>b</option><option>c</option>';
const CONTROLS = [
  ['input', { name: 'title' }],
  ['input', { name: 'line[]' }],
  ['input', { name: 'line[]' }],
  ['input', { name: 'cleared', value: 'Sent' }],
  ['input', { name: 'secret', type: 'password' }],
  ['input', { name: 'code' }, 'autocomplete="off"'],
  ['textarea', { name: 'note' }],
  ['select', { name: 'plan' }, '', OPTIONS],
  ['select', { name: 'tags' }, 'multiple', OPTIONS],
  ['checkbox', { name: 'terms' }],
  ['radio', { name: 'size', value: 's', checked: '' }],
  ['radio', { name: 'size', value: 'l' }],
  ['switch', { name: 'dark', checked: '' }],
];

const spell = (options, prefix = '') =>
  Object.entries(options)
    .map(([name, value]) => `${prefix}${name}="${value}"`)
    .join(' ');

const FORMS = {
  native(kind, options, more, content) {
    if (/textarea|select/.test(kind))
      return `<${kind} ${spell(options)} ${more}>${content}</${kind}>`;
    const type = { checkbox: 'checkbox', switch: 'checkbox', radio: 'radio' }[kind] ?? 'text';
    return `<input ${spell({ type, ...options })} ${more}>`;
  },
  attribute: (kind, options, more, content) =>
    `<div ux-enhance="${kind}" ${spell(options, 'ux-')} ${more}>${content}</div>`,
  element: (kind, options, more, content) =>
    `<gx-${kind} ${spell(options)} ${more}>${content}</gx-${kind}>`,
};

const markup = (form) =>
  `<form bx-scope="{}">
    ${CONTROLS.map(([kind, options, more = '', content = '']) => FORMS[form](kind, options, more, content)).join('')}
    <input name="own" bx-model="own"><output bx-bind="own"></output>
  </form>
  <a href="/away">Away</a>`;

const SENT = 'title=&line[]=&line[]=&cleared=Sent&secret=&code=&note=&plan=a&size=s&dark=on&own=';
const entered = (code = '') =>
  `title=Lamp&line[]=&line[]=2&cleared=&secret=&code=${code}&note=Hi&plan=b&tags=a&tags=c&terms=on&size=l&own=Mine`;

async function openAndFill(form, head = '') {
  site.routes['/form'] = documentOf(markup(form), head + BOOTLOADER);
  const page = await site.visit('/form');
  page.setDefaultTimeout(5000);
  await page.fill('input[name=title]', 'Lamp');
  await page.locator('input[name="line[]"]').last().fill('2');
  await page.fill('input[name=cleared]', '');
  await page.fill('input[name=secret]', 'hunter2');
  await page.fill('input[name=code]', 'once');
  await page.fill('textarea', 'Hi');
  await page.selectOption('select[name=plan]', 'b');
  await page.selectOption('select[name=tags]', ['a', 'c']);
  await page.check('input[name=terms]');
  await page.check('input[value=l]');
  await page.uncheck('input[name=dark]');
  await page.fill('input[name=own]', 'Mine');
  return page;
}

async function leave(page) {
  await page.click('text=Away');
  await page.waitForSelector('h1');
  // Turbo fills its cache from a timer.
  await nextTask(page);
}

async function dataOf(page) {
  await page.waitForSelector('input[name=title]');
  await page.evaluate(() => window.genx.ready);
  await nextTask(page);
  return page.evaluate(() =>
    [...new FormData(document.forms[0])].map((entry) => entry.join('=')).join('&'),
  );
}

for (const form of Object.keys(FORMS)) {
  describe(`${form} controls`, () => {
    it('come back after Back, without their secrets, and not on a reload or a visit', async () => {
      const page = await openAndFill(form);
      for (let round = 0; round < 2; round++) {
        await leave(page);
        assert.doesNotMatch(
          await page.evaluate(() => JSON.stringify(sessionStorage)),
          /hunter|once/,
        );
        await page.goBack();
        assert.equal(await dataOf(page), entered());
      }
      await page.goto(`${site.url}/away`);
      await page.goto(`${site.url}/form`);
      assert.equal(await dataOf(page), SENT);
      await page.fill('input[name=title]', 'Another visit');
      await page.reload();
      assert.equal(await dataOf(page), SENT);
      await page.goBack();
      await page.goBack();
      assert.equal(await dataOf(page), entered());
      assert.deepEqual(page.problems, []);
    });

    it("come back from Turbo's cache", async () => {
      const turbo =
        '<script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>';
      const page = await openAndFill(form, turbo);
      await leave(page);
      await page.goBack();
      assert.equal(await dataOf(page), entered('once'));
    });

    if (form === 'native') return;

    it('tell of what they get back, also when the script comes after the page has loaded', async () => {
      const page = await openAndFill(form);
      await leave(page);
      site.routes['/form'] = documentOf(markup(form), '');
      const client = await page.context().newCDPSession(page);
      await client.send('Network.clearBrowserCache');
      await page.goBack();
      await page.evaluate(() => {
        window.heard = [];
        document.addEventListener('change', ({ target }) => window.heard.push(target.name));
      });
      await page.addScriptTag({ url: '/dist/bootloader.js' });
      assert.equal(await dataOf(page), entered());
      assert.equal(await page.textContent('output'), 'Mine');
      assert.deepEqual(await page.evaluate(() => window.heard.filter((name) => name !== 'own')), [
        'title',
        'line[]',
        'cleared',
        'note',
        'plan',
        'tags',
        'terms',
        'size',
        'dark',
      ]);
    });
  });
}

it('a form that arrives later does not get the values of the one before', async () => {
  const page = await site.open('<a href="/away">Away</a>');
  const openRecord = () =>
    page.evaluate(() =>
      document.body.insertAdjacentHTML('beforeend', '<gx-input name="title"></gx-input>'),
    );
  await openRecord();
  await page.fill('input', 'First record');
  await leave(page);
  await page.goBack();
  await page.evaluate(() => window.genx.ready);
  await nextTask(page);
  await openRecord();
  await page.waitForSelector('input');
  await nextTask(page);
  assert.equal(await page.inputValue('input'), '');
});

it('a formatted field beside a made one comes back with the same number', async () => {
  const page = await site.open(
    `<form lang="de"><gx-input name="title"></gx-input>
      <input name="price" fx-format="currency:EUR" value="1.234">
      <input name="tax" fx-format="currency:EUR">
    </form><a href="/away">Away</a>`,
  );
  await page.fill('input[name=title]', 'Lamp');
  await page.fill('input[name=tax]', '1.200,555');
  await leave(page);
  await page.goBack();
  assert.equal(await dataOf(page), 'title=Lamp&price=1.234&tax=1200.555');
});
