import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { BOOTLOADER, documentOf, useSite } from '../../support/site.js';
import { eventually, latch } from '../htmx/support.js';

const site = useSite({ '/away': '<p>Away</p>' });

const SCOPES = {
  attribute: (start, html) => `<div id="scope" bx-scope='${JSON.stringify(start)}'>${html}</div>`,
  element: (start, html) =>
    `<gx-scope id="scope" scope='${JSON.stringify(start)}'>${html}</gx-scope>`,
};

const FIELDS = `<form lang="de">
  <input id="mail" name="mail" bx-model="mail" value="old"><textarea id="note" name="note" bx-model="note"></textarea>
  <input id="price" name="price" bx-model="price" fx-format="currency:EUR" value="1.125">
  <input id="same" name="same" bx-model="same" fx-format="number:3" value="1.125">
  <input id="news" name="news" type="checkbox" bx-model="news">
  <select id="size" name="size" bx-model="size"><option>s<option>m<option>l</select>
  ${['a', 'b', 'c'].map((value) => `<input id="pick-${value}" type="radio" name="pick" value="${value}" bx-model="pick">`).join('')}
  ${['a', 'b', 'c'].map((value) => `<input id="tag-${value}" type="checkbox" name="tags" value="${value}" bx-model="tags">`).join('')}
  <input id="level" name="level" type="range" bx-model="level">
  <input id="color" name="color" type="color" bx-model="color">
  <input id="slug" name="slug" bx-bind="size + '!'">
  <input id="total" name="total" readonly bx-bind="price * 2">
</form><a href="/away">Away</a>`;

const BLANK = {
  mail: '',
  note: '',
  price: '',
  news: false,
  size: 's',
  pick: '',
  tags: [],
  level: 10,
  color: '#ff0000',
};
const FULL = { ...BLANK, mail: 'x', note: 'x', price: 3, size: 'l', pick: 'a' };

async function fillIn(page) {
  await page.selectOption('#size', 'm');
  for (const id of ['news', 'pick-b', 'tag-a', 'tag-c']) await page.click('#' + id);
  for (const [id, text] of Object.entries({
    price: '1.200',
    mail: 'a@b.co',
    slug: 'mine',
    note: 'Hi',
  })) {
    await page.focus('#' + id);
    await page.keyboard.press('Control+a');
    await page.keyboard.type(text);
  }
}

const agrees = (page, slug) =>
  eventually(async () => {
    const [state, sent] = await page.evaluate(() => [
      JSON.parse(JSON.stringify(window.bxXFactory.autoInit(document.getElementById('scope')).data)),
      decodeURIComponent(new URLSearchParams(new FormData(document.forms[0]))),
    ]);
    const entered = { mail: 'a@b.co', note: 'Hi', price: 1200, news: true, size: 'm', pick: 'b' };
    assert.deepEqual(state, { ...BLANK, ...entered, same: 1.125, tags: ['a', 'c'] });
    assert.match(
      sent,
      RegExp(
        `^mail=a@b.co&note=Hi&price=1200&same=1.125&news=on&size=m&pick=b&tags=a&tags=c&level=10&color=#ff0000&slug=${slug}&total=2400$`,
      ),
    );
  });

for (const [form, scope] of Object.entries(SCOPES)) {
  describe(`what the user entered, in a scope as an ${form}`, () => {
    for (const [name, start] of Object.entries({ blank: BLANK, other: FULL })) {
      for (const late of ['', 'fx', 'bx']) {
        test(`wins over ${name} start values when it came before the script${late && `, and ${late} comes last`}`, async () => {
          const page = await site.open(scope(start, FIELDS), { head: '' });
          const held = latch();
          await page.route(`**/modules/${late || 'none'}*`, (route) =>
            held.then(() => route.continue()),
          );
          await fillIn(page);
          await page.addScriptTag({ url: '/dist/bootloader.js' });
          if (late) await page.waitForSelector(late === 'fx' ? '[bx-model-id]' : '[fx-raw]');
          held.open();
          await page.evaluate(() => window.genx.ready);
          await agrees(page, 'mine');
          assert.deepEqual(page.problems, []);
        });
      }
    }

    for (const isSlow of [false, true]) {
      test(`is in the state after Back${isSlow ? ' to a page with a slow image' : ''}`, async () => {
        let image;
        site.routes['/slow.png'] = async (_, response) => {
          await image;
          response.writeHead(204, { 'Cache-Control': 'no-store' }).end();
        };
        site.routes['/'] = documentOf(
          scope(FULL, FIELDS) + '<img src="/slow.png" alt="">',
          BOOTLOADER,
        );
        const page = await site.visit('/');
        await fillIn(page);
        await page.click('a');
        await page.waitForURL('**/away');
        image = isSlow && latch();
        await page.goBack({ waitUntil: 'domcontentloaded' });
        await page.evaluate(() => window.genx.ready);
        // A one-way field follows its value when that changes, as it does if the fields are filled late.
        await agrees(page, '(mine|m!)');
        if (!isSlow) return;
        image.open();
        await page.waitForLoadState();
        await agrees(page, '(mine|m!)');
      });
    }
  });
}

test('a choice in Select2 reaches the state and the rules', async () => {
  const page = await site.open(
    `<form bx-form><select bx-model="city" required style="width: 10em"><option><option>Oslo</select>
    <b id="state" bx-bind="city + ' ' + formState.valid + ' ' + formState.dirty"></b></form>`,
    {
      head: `${BOOTLOADER}<link rel="stylesheet" href="/node_modules/select2/dist/css/select2.css">`,
    },
  );
  await page.addScriptTag({ url: '/node_modules/jquery/dist/jquery.js' });
  await page.addScriptTag({ url: '/node_modules/select2/dist/js/select2.js' });
  await page.evaluate(() => void window.$('select').select2());
  await page.click('.select2-selection');
  await page.click('[role=option]:has-text("Oslo")');
  await eventually(async () => assert.equal(await page.textContent('#state'), 'Oslo true true'));
});

test('after Back, a row has its own entry wherever it had moved, and no masked number is stored', async () => {
  const rows = [1, 2, 3].map((id) => ({ id, qty: 1 }));
  const page = await site.open(`<form bx-scope='${JSON.stringify({ rows })}'>
    <template bx-for="(row, at) in rows" bx-key="row.id"><p>
      <input type="number" bx-attr:name="'qty' + at" bx-model="row.qty">
      <button type="button" bx-on:click="rows.splice(at, 1)">Remove</button></p></template>
    <input id="card" name="card" fx-format="creditcard">
    <b bx-bind="rows[0].qty + rows[1].qty * 10"></b></form><a href="/away">Away</a>`);
  await page.click('button');
  await page.fill('[name=qty0]', '7');
  await page.fill('#card', '4111111111111234');
  await page.click('a');
  await page.waitForURL('**/away');
  assert.doesNotMatch(await page.evaluate(() => sessionStorage.getItem('genx:fields')), /4111/);
  await page.goBack();
  await eventually(async () => assert.equal(await page.textContent('b'), '71'));
});
