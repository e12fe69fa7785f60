import assert from 'node:assert/strict';
import { test } from 'node:test';
import { BOOTLOADER, documentOf, STRICT_CSP, useSite } from '../../support/site.js';

const strict = useSite({}, { headers: { 'Content-Security-Policy': STRICT_CSP } });
const plain = useSite();

const textsOf = (page, selector) => page.locator(selector).allTextContents();
const shows = (page, selector, text) =>
  page.locator(selector).filter({ hasText: text, visible: true }).waitFor({ timeout: 5000 });

for (const version of [2, 4]) {
  test(`links, crumbs and pages follow boosted navigation and Back with htmx ${version}`, async () => {
    const boost = version === 2 ? 'hx-boost="true"' : 'hx-boost:inherited="true"';
    const body = `<div ${boost}><nav nx-nav><a href="/shop">Shop</a><a href="/shop/lamps">Lamps</a>
      <a href="/out" nx-confirm="Sure: leave?">Out</a></nav><nav nx-breadcrumb></nav>
      <nav nx-pagination nx-pagination-pages="5" nx-pagination-href="?page={page}"></nav></div>`;
    const head = `<script src="/node_modules/htmx${version}/dist/htmx.js"></script>${BOOTLOADER}`;
    for (const path of ['/shop', '/shop/lamps', '/out'])
      plain.routes[path] = documentOf(body, head);
    const page = await plain.visit('/shop');
    await page.evaluate(() => (window.isSameDocument = true));

    await page.click('text=Lamps');
    await shows(page, '.nx-active', 'Lamps');
    await shows(page, '[nx-breadcrumb]', 'Home>Shop>Lamps');
    await page.click('[rel=next]');
    await page.waitForURL('**/lamps?page=2');
    await shows(page, '[nx-pagination] [aria-current]', '2');
    await page.goBack();
    await shows(page, '[nx-pagination] [aria-current]', '1');
    await page.waitForLoadState('networkidle');
    await page.click('[nx-breadcrumb] >> text=Shop');
    await shows(page, '.nx-active', 'Shop');
    await page.goBack();
    await shows(page, '.nx-active', 'Lamps');
    assert.deepEqual(await textsOf(page, '[nx-breadcrumb]'), ['Home>Shop>Lamps']);

    const questions = [];
    page.on('dialog', (dialog) =>
      questions.push(dialog.message()) > 1 ? dialog.accept() : dialog.dismiss(),
    );
    await page.click('text=Out');
    assert.ok(!page.requested.includes('/out'));
    await page.click('text=Out');
    await shows(page, '.nx-active', 'Out');
    assert.deepEqual(questions, ['Sure: leave?', 'Sure: leave?']);
    assert.equal(await page.evaluate(() => window.isSameDocument), true);
    assert.deepEqual(page.problems, []);
  });
}

test('the active link follows pushState without the Navigation API', async () => {
  const page = await strict.open('<nav nx-nav><a href="/">Home</a><a href="/a">A</a></nav>', {
    prepare: (page) => page.addInitScript(() => (window.navigation = undefined)),
  });
  await page.evaluate(() => history.pushState({ kept: 1 }, '', '/a/1'));
  assert.deepEqual(await textsOf(page, '.nx-active'), ['A']);
  await page.goBack();
  await shows(page, '.nx-active', 'Home');
});

test('only the nearest question is asked, and none on a modified click', async () => {
  const page = await strict.open(
    '<gx-nav confirm="Outer?"><a href="#a">A</a> <a href="#b" nx-confirm="Inner?">B</a></gx-nav>',
  );
  const questions = [];
  page.on('dialog', (dialog) => questions.push(dialog.message()) && dialog.dismiss());
  await page.click('text=A');
  await page.click('text=B');
  await page.click('text=B', { modifiers: ['ControlOrMeta'] });
  assert.deepEqual([questions, new URL(page.url()).hash], [['Outer?', 'Inner?'], '']);
});

for (const [options, reducedMotion, glides] of [
  ['', 'no-preference', true],
  ['', 'reduce', false],
  ['nx-nav-smoothScroll="false"', 'no-preference', false],
]) {
  test(`a link to an anchor ${glides ? 'glides' : 'jumps'} (${options || reducedMotion})`, async () => {
    const body = `<nav nx-nav ${options}><a href="#4.2">Go</a></nav>${'<br>'.repeat(200)}<p id="4.2">End</p>`;
    const page = await strict.open(body, { reducedMotion });
    const isThere = () =>
      document.querySelector(':target').getBoundingClientRect().top < innerHeight;
    assert.equal(await page.evaluate(`document.links[0].click(), (${isThere})()`), !glides);
    await page.waitForFunction(isThere);
  });
}

for (const [form, markup] of Object.entries({
  attribute: (content) => `<div nx-dropdown nx-dropdown-src="/menu">${content}</div>`,
  element: (content) => `<gx-dropdown src="/menu">${content}</gx-dropdown>`,
})) {
  test(`a dropdown ${form} fetches its menu once, and again after a failure`, async () => {
    strict.routes['/menu'] = (_, response) => response.writeHead(500).end();
    const page = await strict.open(markup('<button>Recent</button><ul data-dropdown-menu></ul>'));
    await page.evaluate(() => {
      window.loaded = [];
      addEventListener('nx:content-loaded', ({ detail }) =>
        window.loaded.push(detail.menu.textContent),
      );
    });
    const fetches = () => page.requested.filter((path) => path === '/menu').length;
    assert.equal(fetches(), 0);
    await page.click('button');
    await shows(page, 'ul', 'Could not load');
    await page.keyboard.press('Escape');

    strict.routes['/menu'] = '<li><a href="/a">A</a></li><li><a href="/b">B</a></li>';
    await page.keyboard.press('Enter');
    await shows(page, ':focus[role=menuitem]', 'A');
    await page.keyboard.press('Escape');
    await page.keyboard.press('ArrowUp');
    await shows(page, ':focus', 'B');
    assert.deepEqual([fetches(), await page.evaluate(() => window.loaded)], [2, ['AB']]);
  });
}

test('tabs are in the URL only when asked, and are found there again', async () => {
  const tabs = (names, options, first = `<p>${names[0]}</p>`) =>
    `<gx-tabs tabs="${names}" ${options}>${first}<p>${names[1]}</p></gx-tabs>`;
  const page = await strict.open(
    tabs(['A', 'Q & A'], 'url') + tabs(['C', 'D'], 'url="view"') + tabs(['E', 'F'], ''),
  );
  await page.evaluate(() => history.replaceState({ htmx: true }, '', '?q=1'));
  for (const name of ['Q & A', 'D', 'F'])
    await page.getByRole('tab', { name, exact: true }).click();
  assert.equal(page.url(), `${strict.url}/?q=1&view=d#q-a`);
  assert.deepEqual(await page.evaluate(() => history.state), { htmx: true });
  await page.reload();
  await page.evaluate(() => window.genx.ready);
  assert.deepEqual(await textsOf(page, 'p:visible'), ['Q & A', 'D', 'E']);
  await page.evaluate(() => history.pushState(null, '', '/'));
  assert.deepEqual(await textsOf(page, 'p:visible'), ['A', 'C', 'E']);
  assert.deepEqual(page.problems, []);
});

test('with genx.css, nothing moves when the components arrive', async () => {
  const section =
    '<div class="ux-accordion__item"><button class="ux-accordion__header">Q</button><div class="ux-accordion__content">A</div></div>';
  const blocks = [
    '<div ux-enhance="tabs" ux-tabs="A, B"><div>a</div><div>b</div></div>',
    '<gx-tabs tabs="A, B"><div>a</div><div>b</div></gx-tabs>',
    `<div ux-enhance="accordion">${section}${section}</div>`,
    '<gx-stepper steps="A, B"><div>a</div><div>b</div></gx-stepper>',
    '<gx-nav><a href="/">Home</a><a href="/a">A</a></gx-nav>',
    '<gx-sidebar><a href="/">Home</a><a href="/a">A</a></gx-sidebar>',
    '<gx-breadcrumb></gx-breadcrumb>',
    '<gx-pagination pages="3"></gx-pagination>',
    '<div nx-mobile><button>Menu</button><nav data-mobile-menu><a href="/">Home</a></nav></div>',
  ];
  const page = await plain.open(blocks.join(''), {
    head: '<link rel="stylesheet" href="/dist/genx.css">',
  });
  const heights = () =>
    page.evaluate(() => [...document.body.children].map((block) => block.offsetHeight));
  const before = await heights();
  await page.addScriptTag({ url: '/dist/bootloader.js' });
  await page.evaluate(() => window.genx.ready);
  assert.deepEqual(await heights(), before);
});
