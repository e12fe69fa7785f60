import assert from 'node:assert/strict';
import { test } from 'node:test';
import { useSite } from '../../support/site.js';
import { endpoint, eventually, hasText } from './support.js';

const site = useSite();
const STYLE = '<style>ul{height:100px;overflow:auto;scroll-behavior:smooth}li{height:40px}</style>';

async function feed(attributes, style = STYLE) {
  const calls = endpoint(site, '/s');
  const page = await site.open(`${style}<ul rx-source="/s" ${attributes}></ul>`);
  const call = await calls.nth(0);
  let last = 0;
  async function add(count) {
    call.send(...Array.from({ length: count }, () => `<li id="n${++last}">${last}</li>`));
    await page.waitForSelector(`#n${last}`);
  }
  const scrollTo = (top) =>
    page.$eval('ul', (ul, top) => ul.scrollTo({ top, behavior: 'instant' }), top);
  const toEnd = () => page.$eval('ul', (ul) => ul.scrollHeight - ul.scrollTop - ul.clientHeight);
  const topOf = (id) => page.$eval(id, (item) => item.getBoundingClientRect().top);
  return { page, call, add, scrollTo, toEnd, topOf };
}

test('the cap drops the oldest items, at either end, and the oldest lines', async () => {
  const down = await feed('rx-swap="beforeend" rx-max="3"');
  await down.add(2);
  await down.add(2);
  await hasText(down.page, 'li', ['2', '3', '4']);
  const up = await feed('rx-swap="afterbegin" rx-max="3"');
  await up.add(2);
  await up.add(5);
  await hasText(up.page, 'li', ['7', '6', '5']);
  const log = await feed('rx-swap="append-text" rx-max="2"');
  log.call.write('data: a\ndata: b\ndata: c\ndata:\n\n');
  await hasText(log.page, 'ul', 'b\nc\n');
});

test('a feed sticks to its end until the reader scrolls away, and a button leads back', async () => {
  const { page, add, scrollTo, toEnd, topOf } = await feed(
    'rx-swap="beforeend" rx-max="12" rx-stick rx-new-items',
  );
  await add(11);
  assert.equal(await toEnd(), 0);
  await hasText(page, 'button', []);

  await scrollTo(200);
  const place = await topOf('#n7');
  await add(1);
  await hasText(page, 'button', '1 new item');
  await add(2);
  await hasText(page, 'button', '3 new items');
  assert.equal(await topOf('#n7'), place);

  await page.press('button', 'Enter');
  assert.equal(await toEnd(), 0);
  await hasText(page, 'button', []);
  assert.equal(await page.evaluate(() => document.activeElement.localName), 'ul');
  await add(3);
  assert.equal(await toEnd(), 0);
});

test('a feed that grows upward keeps the reader’s place, and scrolling back ends the offer', async () => {
  const { page, add, scrollTo, topOf } = await feed('rx-swap="afterbegin" rx-stick rx-new-items');
  await add(10);
  await scrollTo(120);
  const place = await topOf('#n5');
  await add(2);
  await hasText(page, 'button', '2 new items');
  assert.equal(await topOf('#n5'), place);
  await scrollTo(0);
  await hasText(page, 'button', []);
});

test('items that another tool adds are capped, followed and counted too', async () => {
  const { page, add, scrollTo, toEnd } = await feed(
    'rx-swap="beforeend" rx-max="9" rx-stick rx-new-items',
  );
  const append = () =>
    page.$eval('ul', (ul) => ul.insertAdjacentHTML('beforeend', '<li>x</li><li>y</li>'));
  await add(6);
  await append();
  assert.equal(await toEnd(), 0);
  await scrollTo(0);
  await append();
  await hasText(page, 'button', '2 new items');
  assert.equal(await page.locator('li').count(), 9);
});

test('the cap keeps what htmx puts first, however that swap is written', async () => {
  endpoint(site, '/s');
  const swaps = ['hx-swap="afterbegin"', 'data-hx-swap="afterbegin"', 'hx-swap="prepend swap:0"'];
  const list = (swap) =>
    `<ul rx-source="/s" rx-trigger="reload" rx-max="2" ${swap}><li>b</li><li>a</li></ul>`;
  const page = await site.open(swaps.map(list).join(''));
  await page.$$eval('ul', (all) =>
    all.forEach((ul) => ul.insertAdjacentHTML('afterbegin', '<li>c</li>')),
  );
  await hasText(page, 'ul', ['cb', 'cb', 'cb']);
});

test('a feed without a scroll box of its own follows with the page', async () => {
  const { page, add } = await feed(
    'rx-swap="beforeend" rx-stick rx-new-items',
    '<style>li{height:200px}</style>',
  );
  const isEndInView = () =>
    page.$eval('ul', (ul) => ul.getBoundingClientRect().bottom <= innerHeight + 1);
  await add(10);
  assert.equal(await isEndInView(), true);
  await page.evaluate(() => scrollTo(0, 0));
  await add(1);
  assert.equal(await page.evaluate(() => scrollY), 0);
  await page.click('button');
  await eventually(isEndInView);
});
