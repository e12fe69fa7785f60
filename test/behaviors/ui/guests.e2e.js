// Other libraries' popups in our overlays, and ours in theirs, with the real libraries.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { prelude } from '../../../scripts/engines/fallbacks.js';
import { BOOTLOADER, useSite } from '../../support/site.js';

const site = useSite();

const script = (path) => `<script src="/node_modules/${path}"></script>`;
const sheet = (path) => `<link rel="stylesheet" href="/node_modules/${path}">`;
const FLATPICKR = sheet('flatpickr/dist/flatpickr.css') + script('flatpickr/dist/flatpickr.js');
const SELECT2 =
  sheet('select2/dist/css/select2.css') +
  script('jquery/dist/jquery.js') +
  script('select2/dist/js/select2.js');
const TINYMCE = script('tinymce/tinymce.min.js');
const BOOTSTRAP =
  sheet('bootstrap/dist/css/bootstrap.css') + script('bootstrap/dist/js/bootstrap.bundle.js');

const DATE = `<input id="first" aria-label="Name"><input id="date" aria-label="Date">
  <script>flatpickr('#date', { defaultDate: '2026-03-10' })</script>`;
const CITY = `<input id="first" aria-label="Name">
  <select id="city" aria-label="City"><option>Oslo<option>Lima<option>Rome</select>
  <script>$('#city').select2({ width: '200px' })</script>`;
const EDITOR = `<textarea id="text" aria-label="Text"></textarea><script>
  const edit = () => tinymce.init({ selector: '#text', license_key: 'gpl', plugins: 'link', toolbar: 'link', height: 220 });
  // Elsewhere, the move into the dialog would empty the editor's frame.
  if (document.body.moveBefore) edit();
  else document.addEventListener('genx:ready', edit);
  </script>`;
const day = (number) => `.flatpickr-day:not(.prevMonthDay,.nextMonthDay):text-is("${number}")`;

const modal = (content, options = '') =>
  `<div id="m" ux-enhance="modal" ux-title="Edit" ${options}>${content}</div>`;

/** Opens `#m` on a page that is scrolled down. */
async function openOverlay(head, overlay, options) {
  const page = await site.open(
    `<div style="height:900px"></div><button id="open" ux-opens="#m">Open</button>
    <input id="behind" aria-label="Behind">${overlay}<div style="height:900px"></div>`,
    { head: head + BOOTLOADER, reducedMotion: 'reduce', ...options },
  );
  page.setDefaultTimeout(5000);
  await page.waitForFunction(() => !window.tinymce || window.tinymce.get('text')?.initialized);
  await page.evaluate(() => scrollTo(0, 700));
  await page.click('#open');
  return page;
}

const isOpen = (page, id = 'm') => page.isVisible(`#${id} > dialog, #${id} > [gx-popup]`);
const focusedId = (page) => page.evaluate(() => document.activeElement.id);
const hidden = (page, selector) => page.waitForSelector(selector, { state: 'hidden' });

async function assertHangsFrom(page, popup, control) {
  await page.locator(popup).evaluate((node) => node.getAnimations().forEach((it) => it.finish()));
  const [a, b] = await Promise.all([popup, control].map((it) => page.locator(it).boundingBox()));
  const gaps = [a.x - b.x, a.y - b.y - b.height];
  assert.ok(
    gaps.every((gap) => Math.abs(gap) < 5),
    `${popup} is off by ${gaps}`,
  );
}

const withoutPopovers = `for (const name of ['popover', 'showPopover', 'hidePopover']) delete HTMLElement.prototype[name];
  delete Element.prototype.moveBefore;`;

for (const [browser, lacks] of Object.entries({
  'a current browser': '',
  'a browser without popovers': withoutPopovers,
  'a browser without dialogs': prelude + withoutPopovers,
})) {
  describe(`in a modal, in ${browser}`, () => {
    const open = (head, content) =>
      openOverlay(head, modal(content), { prepare: (page) => page.addInitScript(lacks) });

    test('flatpickr picks a day of another month and year', async () => {
      const page = await open(FLATPICKR, DATE);
      await page.click('#date');
      await assertHangsFrom(page, '.flatpickr-calendar', '#date');
      await page.click('.flatpickr-next-month');
      await page.click('.cur-year');
      await page.keyboard.type('2030');
      await page.click(day(28));
      assert.deepEqual([await page.inputValue('#date'), await isOpen(page)], ['2030-04-28', true]);
      await hidden(page, '.flatpickr-calendar');

      await page.click('#date');
      for (const key of ['ArrowDown', 'ArrowLeft', 'Enter']) await page.keyboard.press(key);
      assert.equal(await page.inputValue('#date'), '2030-04-27');

      await page.click('#date');
      await page.keyboard.press('Escape');
      await hidden(page, '.flatpickr-calendar');
      assert.equal(await isOpen(page), true);
      await page.keyboard.press('Escape');
      assert.deepEqual([await isOpen(page), await focusedId(page)], [false, 'open']);
      assert.equal(await page.locator('body > .flatpickr-calendar').count(), 1);
      assert.deepEqual(page.problems, []);
    });

    test('Select2 is searched', async () => {
      const page = await open(SELECT2, CITY);
      await page.click('.select2-selection');
      await assertHangsFrom(page, '.select2-dropdown', '.select2-selection');
      await page.keyboard.type('ro');
      await page.keyboard.press('Enter');
      assert.equal(await page.inputValue('#city'), 'Rome');
      await page.click('.select2-selection');
      await page.click('.select2-results__option:text("Lima")');
      assert.equal(await page.inputValue('#city'), 'Lima');

      await page.click('.select2-selection');
      await page.keyboard.press('Escape');
      await hidden(page, '.select2-dropdown');
      assert.equal(await isOpen(page), true);
      await page.evaluate(() => document.querySelector('#behind').focus());
      assert.notEqual(await focusedId(page), 'behind');
      assert.deepEqual(page.problems, []);
    });

    test("TinyMCE's menus and link dialog work", async () => {
      const page = await open(TINYMCE, EDITOR);
      const insert = '.tox-mbtn:has-text("Insert")';
      await page.click(insert);
      await assertHangsFrom(page, '.tox-menu', insert);
      await page.keyboard.press('Escape');
      await hidden(page, '.tox-menu');
      await page.click(insert);
      await page.click('.tox-collection__item:has-text("Link")');
      await page.waitForSelector('.tox-dialog input:focus');
      await page.keyboard.type('/terms');
      await page.keyboard.press('Tab');
      await page.waitForSelector('.tox-dialog input:focus');
      await page.click('.tox-dialog button:text("Save")');
      assert.match(
        await page.evaluate(() => window.tinymce.get('text').getContent()),
        /href=.*terms/,
      );

      await page.click('.tox-tbtn');
      await page.waitForSelector('.tox-dialog input:focus');
      await page.keyboard.press('Escape');
      await hidden(page, '.tox-dialog');
      assert.equal(await isOpen(page), true);
    });
  });
}

test('the dialog stays a native modal, and our own popups stay above its guest', async () => {
  const page = await openOverlay(FLATPICKR, modal(DATE));
  await page.evaluate(() => addEventListener('close', () => (window.hasClosed = true), true));
  await page.click('#date');
  await page.evaluate(() => void window.UIX.toast('Saved'));
  await page.click('.ux-toast__close');
  await page.click('#date');
  assert.equal(await page.isVisible('dialog:modal .flatpickr-calendar'), true);
  await page.mouse.click(5, 5);
  await hidden(page, '.flatpickr-calendar');
  assert.deepEqual(
    [await isOpen(page), await page.evaluate(() => window.hasClosed)],
    [true, undefined],
  );
  await page.click('#date');
  const answer = page.evaluate(() => window.UIX.confirm('Sure?'));
  await page.click('[role=alertdialog] button:text("OK")');
  assert.equal(await answer, true);
  await page.click('#date');
  await page.click(day(5));
  assert.equal(await page.inputValue('#date'), '2026-03-05');
  await page.mouse.click(5, 5);
  assert.equal(await isOpen(page), false);
});

for (const [name, overlay] of Object.entries({
  'a drawer': `<gx-drawer id="m" title="Edit" position="left">${DATE}</gx-drawer>`,
  'a popover': `<div id="m" ux-enhance="popover"><div>${DATE}</div></div>`,
  'a dropdown': `<div id="m" ux-enhance="dropdown"><div class="ux-dropdown__menu">${DATE}</div></div>`,
})) {
  test(`flatpickr works in ${name}`, async () => {
    const page = await openOverlay(FLATPICKR, overlay);
    await page.click('#date');
    await assertHangsFrom(page, '.flatpickr-calendar', '#date');
    await page.click(day(28));
    assert.deepEqual([await page.inputValue('#date'), await isOpen(page)], ['2026-03-28', true]);
  });
}

test('a calendar that opens with the modal works', async () => {
  const page = await openOverlay(FLATPICKR, modal(DATE.replace(/<input[^>]*>/, '')));
  await page.click(day(28));
  assert.equal(await page.inputValue('#date'), '2026-03-28');
});

test('guests follow the user into a second modal and back', async () => {
  const inner = `<button id="more" ux-opens="#n">More</button><gx-modal id="n" title="More">${CITY}</gx-modal>`;
  const page = await openOverlay(FLATPICKR + SELECT2, modal(DATE + inner));
  await page.click('#more');
  await page.click('.select2-selection');
  await page.keyboard.type('li\n');
  await page.keyboard.press('Escape');
  assert.deepEqual([await page.inputValue('#city'), await isOpen(page, 'n')], ['Lima', false]);
  await page.click('#date');
  await page.click(day(28));
  assert.equal(await page.inputValue('#date'), '2026-03-28');
});

test('Select2 stands at its field when the body is positioned', async () => {
  const style = '<style>body { position: relative; margin: 40px auto; max-width: 900px }</style>';
  const page = await openOverlay(SELECT2 + style, modal(CITY));
  await page.click('.select2-selection');
  await assertHangsFrom(page, '.select2-dropdown', '.select2-selection');
});

test("a swap of the modal's content does not take a calendar of the page along", async () => {
  const page = await openOverlay(FLATPICKR, DATE + modal('<p>Old</p>'));
  await page.evaluate(() => (document.querySelector('dialog').innerHTML = '<p>New</p>'));
  await page.evaluate(() => (document.querySelector('#m').innerHTML = '<p>Newer</p>'));
  await page.keyboard.press('Escape');
  await page.click('#date');
  await page.click(day(28));
  assert.equal(await page.inputValue('#date'), '2026-03-28');
});

describe('an unknown library', () => {
  const picker = (place) => `<button id="pick">Pick</button><script>
    pick.onclick = () => {
      const { left, bottom } = pick.getBoundingClientRect();
      const popup = Object.assign(document.createElement('button'), { className: 'own', textContent: 'Red' });
      popup.style.cssText = ${place};
      popup.onclick = () => (pick.textContent = document.body.removeChild(popup).textContent);
      document.body.append(popup);
    };</script>`;
  const BESIDE = picker('`position:absolute;left:${left}px;top:${bottom + scrollY}px`');
  const AFAR = picker('"position:fixed;left:0;top:0"');

  for (const [how, overlay] of Object.entries({
    'beside its control needs no setup': modal(BESIDE),
    'elsewhere works with ux-allow': modal(AFAR, 'ux-allow=".own"'),
  })) {
    test(`with a popup ${how}`, async () => {
      const page = await openOverlay('', overlay);
      await page.click('#pick');
      await page.click('.own');
      assert.deepEqual([await page.textContent('#pick'), page.problems], ['Red', []]);
      await page.keyboard.press('Escape');
      assert.equal(await page.evaluate(() => Object.hasOwn(document.body, 'removeChild')), false);
    });
  }

  test('whose popup ignores Escape does not keep the modal open for good', async () => {
    const page = await openOverlay('', modal(BESIDE));
    await page.click('#pick');
    await page.keyboard.press('Escape');
    assert.equal(await isOpen(page), true);
    await page.keyboard.press('Escape');
    assert.equal(await isOpen(page), false);
  });

  test('that adds something else to the page leaves it behind the modal', async () => {
    const page = await openOverlay('', modal(AFAR));
    await page.click('#pick');
    assert.equal(await page.locator('body > .own').count(), 1);
  });
});

describe('Bootstrap', () => {
  test('shows its popover above our modal', async () => {
    const page = await openOverlay(
      BOOTSTRAP,
      modal(`<button id="tip">Tip</button><script>
        new bootstrap.Popover('#tip', { content: 'Text', placement: 'right', animation: false })</script>`),
    );
    await page.click('#tip');
    await page.click('.popover-body');
    const [popover, tip] = await Promise.all(
      ['.popover', '#tip'].map((it) => page.locator(it).boundingBox()),
    );
    assert.ok(Math.abs(popover.x - tip.x - tip.width) < 12);
    assert.ok(Math.abs(popover.y + popover.height / 2 - tip.y - tip.height / 2) < 3);
    assert.equal(await isOpen(page), true);
  });

  test('keeps its modal for the Escape that closes one of our popups', async () => {
    const page = await site.open(
      `<div class="modal" tabindex="-1"><div class="modal-dialog"><div class="modal-content">
        <gx-combobox label="City"><option>Oslo</option></gx-combobox>
        <gx-dropdown label="More"><button>Copy</button></gx-dropdown>
        <gx-popover><button>Usage</button><p>Text</p></gx-popover>
        <gx-tooltip content="Help" delay="0"><button>Save</button></gx-tooltip>
        <button ux-opens="#m">Edit</button>${modal('<p>Text</p>')}
      </div></div></div>`,
      { head: BOOTSTRAP + BOOTLOADER },
    );
    await page.evaluate(() => new window.bootstrap.Modal('.modal').show());
    const ours = '[gx-popup=open], dialog[open]';
    for (const [action, control] of [
      ['hover', 'text=Save'],
      ['click', '[role=combobox]'],
      ['click', 'text=More'],
      ['click', 'text=Usage'],
      ['click', 'button:text("Edit")'],
    ]) {
      await page[action](control);
      await page.waitForSelector(ours);
      await page.keyboard.press('Escape');
      assert.deepEqual(
        [await page.locator(ours).count(), await page.isVisible('.modal')],
        [0, true],
        control,
      );
    }
    await page.keyboard.press('Escape');
    await hidden(page, '.modal');
  });
});
