import assert from 'node:assert/strict';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { BOOTLOADER, STRICT_CSP, useSite } from '../../support/site.js';

const site = useSite({
  '/list.css': (_, response) =>
    response
      .writeHead(200, { 'Content-Type': 'text/css' })
      .end('li{height:50px} body{height:3000px}'),
});

const HEAD = `<meta name="viewport" content="width=device-width"><link rel="stylesheet" href="/list.css">${BOOTLOADER}`;
const STRICT = `<meta http-equiv="Content-Security-Policy" content="${STRICT_CSP}">${HEAD}`;

const list = (attributes = '') =>
  `<ul dx-drop-zone dx-sort ${attributes}>${[...'abcdefgh'].map((id) => `<li id="${id}" dx-draggable>${id}</li>`).join('')}</ul>`;
const orderOf = (page) =>
  page.locator('ul').evaluate(({ children }) => [...children].map(({ id }) => id).join(''));

async function middleOf(page, id) {
  const { x, y, width, height } = await page.locator('#' + id).boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function onTouchScreen() {
  const page = await site.open(list(), { head: STRICT, hasTouch: true, isMobile: true });
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints });
  async function slide(from, to) {
    for (let step = 1; step <= 5; step++) {
      await touch('touchMove', { x: from.x, y: from.y + ((to.y - from.y) * step) / 5 });
    }
  }
  return { page, touch, slide, from: await middleOf(page, 'f'), to: await middleOf(page, 'b') };
}

test('a short hold drags and does not scroll, under a strict policy', async () => {
  const { page, touch, slide, from, to } = await onTouchScreen();
  await touch('touchStart', from);
  await page.waitForSelector('.dx-ghost');
  await slide(from, to);
  await touch('touchEnd');
  await page.waitForSelector('.dx-ghost', { state: 'detached' });
  assert.deepEqual([await orderOf(page), await page.evaluate('scrollY')], ['afbcdegh', 0]);
  assert.deepEqual(page.problems, []);
});

test('a swipe scrolls and does not drag', async () => {
  const { page, touch, slide, from, to } = await onTouchScreen();
  await Promise.all([touch('touchStart', from), slide(from, to)]);
  await touch('touchEnd');
  await page.waitForFunction(() => scrollY > 0);
  assert.equal(await orderOf(page), 'abcdefgh');
});

test('a cancelled touch restores the order', async () => {
  const { page, touch, slide, from, to } = await onTouchScreen();
  await touch('touchStart', from);
  await page.waitForSelector('.dx-ghost');
  await slide(from, to);
  await touch('touchCancel');
  await page.waitForSelector('.dx-ghost', { state: 'detached' });
  assert.equal(await orderOf(page), 'abcdefgh');
});

test('a pane goes on scrolling when the pointer leaves the window', async () => {
  const pane = list('style="position:fixed;inset:0;margin:0;overflow:auto"');
  const page = await site.open(`<style>ul li { height: 200px }</style>${pane}`, { head: HEAD });
  await page.hover('#a');
  await page.mouse.down();
  await page.mouse.move(50, page.viewportSize().height + 20);
  await page.waitForFunction(() => document.querySelector('ul').scrollTop > 100);
});

const EARLY_DRAGS = {
  async keys(page) {
    await page.focus('#a');
    for (const key of ['Space', 'ArrowDown', 'ArrowDown', 'Space']) await page.keyboard.press(key);
    await page.focus('#h');
  },
  async script(page) {
    await page.evaluate(() => window.DragX.startKeyboardDrag(document.getElementById('a')));
    for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  },
  async mouse(page) {
    await page.dragAndDrop('#a', '#c');
    await page.click('#h');
  },
};

for (const [means, drag] of Object.entries(EARLY_DRAGS)) {
  test(`a drag by ${means} that is over before the rest of the module arrives is not lost`, async () => {
    const page = await site.open(list(), { head: HEAD });
    let deliver;
    const delivered = new Promise((resolve) => (deliver = resolve));
    await page.route('**/dist/chunks/*', (route) => delivered.then(() => route.continue()));
    await drag(page);
    assert.equal(await page.locator('#a.dx-dragging').count(), 1);
    deliver();
    await page.waitForSelector('.dx-dragging', { state: 'detached' });
    assert.equal(await orderOf(page), 'bcadefgh');
  });
}

for (const version of [2, 4]) {
  const head = `${HEAD}<script src="/node_modules/htmx${version}/dist/htmx.js"></script>`;

  test(`the focus stays on the item when htmx ${version} swaps the list after a drop`, async () => {
    site.routes['/list'] = (_, response) =>
      response.writeHead(200, { 'Content-Type': 'text/html' }).end(list('class="saved"'));
    const zone = list('hx-post="/list" hx-trigger="dx:drop" hx-swap="outerHTML"');
    const page = await site.open(zone, { head });
    await page.focus('#a');
    for (const key of ['Space', 'ArrowDown', 'Space']) await page.keyboard.press(key);
    await page.waitForSelector('.saved #a:focus');
  });

  for (const inForm of [false, true]) {
    test(`htmx ${version} saves the order ${inForm ? 'in' : 'without'} a form`, async () => {
      const saved = new Promise((resolve) => {
        site.routes['/save'] = (request, response) =>
          text(request)
            .then(resolve)
            .then(() => response.writeHead(204).end());
      });
      const zone = list('dx-field="id" hx-post="/save" hx-trigger="dx:drop"');
      const page = await site.open(inForm ? `<form>${zone}</form>` : zone, { head });
      await page.dragAndDrop('#a', '#c', { steps: 4 });
      assert.equal(new URLSearchParams(await saved).getAll('id').join(''), 'bcadefgh');
    });
  }
}
