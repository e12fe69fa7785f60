import { Idiomorph } from '../../../node_modules/idiomorph/dist/idiomorph.esm.js';
import { announce } from '../../../src/patterns/announcer.ts';
import { violationsIn } from '../../support/axe.js';
import {
  centerOf,
  click,
  errors,
  expect,
  genx,
  insert,
  isVisible,
  mount,
  mouse,
  press,
  record,
  settle,
  type,
  until,
} from '../../support/page.js';
import {
  $,
  $$,
  clickAt,
  focused,
  inBothForms,
  isLocked,
  isOnTop,
  openDialogs,
} from './overlay-support.js';

const FIELDS = '<input id="first" aria-label="First"><button id="last" ux-closes>Done</button>';
const modal = (content = FIELDS, options = 'ux-title="Edit"') =>
  `<button id="open" ux-opens="#m">Open</button><div id="m" ux-enhance="modal" ${options}>${content}</div>`;
const NESTED = `<button id="more" ux-opens="#n">More</button><div id="n" ux-enhance="drawer"><h2>More</h2><button id="back" ux-closes>Back</button></div>`;
const nameOf = (dialog) =>
  document.getElementById(dialog.getAttribute('aria-labelledby')).textContent;
const BACKDROP = [3, 3];

inBothForms('a modal', (mount) => {
  const opened = async (...markup) => {
    const root = await mount(modal(...markup));
    await click($('#open'));
    return root;
  };

  it('is named by its title, else by its first heading', async () => {
    await opened(NESTED);
    expect($$('dialog').map(nameOf)).to.eql(['Edit', 'More']);
  });

  it('takes the focus, keeps Tab inside and gives the focus back', async () => {
    await opened(FIELDS, '');
    const seen = [focused()];
    for (const key of ['Tab', 'Tab', 'Shift+Tab', 'Escape']) {
      await press(key);
      seen.push(focused());
    }
    expect(seen).to.eql(['first', 'last', 'first', 'last', 'open']);
  });

  it('starts in a control that was made for a tag', async () => {
    await opened('<gx-input label="Name" name="name"></gx-input><button>Save</button>');
    expect(document.activeElement.name).to.equal('name');
  });

  it('keeps Tab inside when it leaves a menu at the end', async () => {
    await opened(
      '<input id="first"><div ux-enhance="dropdown"><button id="t">More</button><ul><li>Copy</li></ul></div>',
      '',
    );
    await click($('#t'));
    await press('Tab');
    expect(focused()).to.equal('first');
  });

  it('opens from within closed details', async function () {
    if (!CSS.supports('selector(::details-content)')) this.skip();
    await mount(
      `<button id="open" ux-opens="#m">Open</button><details><summary>More</summary><div id="m" ux-enhance="modal" ux-title="Edit">${FIELDS}</div></details>`,
    );
    await click($('#open'));
    expect([focused(), isOnTop($('#first'))]).to.eql(['first', true]);
  });

  it('fires its events in order, and obeys a cancelled one', async () => {
    const root = await mount(modal());
    const seen = [];
    for (const name of ['before-open', 'open', 'before-close', 'close']) {
      root.addEventListener(`ux:${name}`, () => seen.push(name));
    }
    const refuse = (name) =>
      root.addEventListener(name, (event) => event.preventDefault(), { once: true });
    refuse('ux:before-open');
    await click($('#open'));
    expect(openDialogs()).to.eql([]);
    await click($('#open'));
    refuse('ux:before-close');
    await press('Escape');
    expect(openDialogs()).to.eql(['m']);
    await click($('.ux-modal__close'));
    expect(seen).to.eql([
      'before-open',
      'before-open',
      'open',
      'before-close',
      'before-close',
      'close',
    ]);
  });

  it('closes one layer per Escape, and unlocks the page with the last', async () => {
    await opened(NESTED);
    await click($('#more'));
    expect(openDialogs()).to.eql(['m', 'n']);
    await press('Escape');
    expect([openDialogs(), isLocked(), focused()]).to.eql([['m'], true, 'more']);
    await press('Escape');
    expect([openDialogs(), isLocked()]).to.eql([[], false]);
  });

  it('takes a dialog within it along when it closes', async () => {
    await opened(NESTED);
    await click($('#more'));
    await window.UIX.close('#m');
    expect([openDialogs(), isLocked(), focused()]).to.eql([[], false, 'open']);
  });

  it('stays for any number of Escapes and backdrop clicks when told to', async () => {
    await opened(FIELDS, 'ux-close-on-escape="false" ux-close-on-backdrop="false"');
    await press('Escape', 'Escape', 'Escape');
    await clickAt(BACKDROP);
    expect(openDialogs()).to.eql(['m']);
  });

  it('closes on the backdrop only when the whole press is there', async () => {
    await opened();
    const inside = centerOf($('#first'));
    for (const [from, to] of [
      [inside, BACKDROP],
      [BACKDROP, inside],
    ]) {
      await mouse('move', from);
      await mouse('down');
      await mouse('move', to);
      await mouse('up');
      expect(openDialogs()).to.eql(['m']);
    }
    await clickAt(BACKDROP);
    expect(openDialogs()).to.eql([]);
  });

  it("ignores a child's bubbling cancel and close", async () => {
    await opened('<input id="file" type="file" aria-label="File">');
    for (const name of ['cancel', 'close', 'ux:close'])
      $('#file').dispatchEvent(new Event(name, { bubbles: true }));
    await settle();
    expect(openDialogs()).to.eql(['m']);
  });

  it('frees the page and returns the focus when it is removed while open', async () => {
    await opened();
    $('#m').remove();
    await settle();
    expect([isLocked(), focused()]).to.eql([false, 'open']);
  });

  it('is closed by a dialog form, once', async () => {
    const root = await opened(
      '<form method="dialog"><button id="ok" value="yes">OK</button></form>',
    );
    const closes = record(root, 'ux:close');
    await click($('#ok'));
    await until(() => !isLocked());
    expect([closes.length, $('dialog').returnValue, openDialogs()]).to.eql([1, 'yes', []]);
  });

  it('stays open when its content or its body is swapped', async () => {
    await opened();
    $('.ux-modal__body').outerHTML = '<p id="one">One</p>';
    await settle();
    expect($('#one').parentElement.className).to.equal('ux-modal__body');
    $('#m').innerHTML = '<p id="two">Two</p>';
    await settle();
    expect([
      isOnTop($('.ux-modal__body > #two')),
      $('dialog').contains(document.activeElement),
    ]).to.eql([true, true]);
  });

  it('opens as it arrives when asked to, but not from a snapshot', async () => {
    const root = await mount(modal(FIELDS, 'ux-open'));
    expect(openDialogs()).to.eql(['m']);
    root.innerHTML = `${root.innerHTML}`;
    await settle();
    expect([openDialogs(), isLocked()]).to.eql([[], false]);
  });

  it('leaves Escape to a native dialog above it', async () => {
    await opened();
    const native = insert('<dialog><button>OK</button></dialog>').firstChild;
    native.showModal();
    await press('Escape');
    expect([native.open, openDialogs()]).to.eql([false, ['m']]);
  });
});

describe('a morph of an open modal', () => {
  const html = modal('<p>Text</p><input name="a" aria-label="A"><input name="b" aria-label="B">');

  it('keeps what is being typed, and the caret', async () => {
    const root = await mount(html);
    await click($('#open'));
    await press('Tab');
    await type('ac');
    await press('ArrowLeft');
    Idiomorph.morph(root, html.replace('Text', 'News'), { morphStyle: 'innerHTML' });
    await settle();
    await type('b');
    expect([$('[name=b]').value, $('.ux-modal__body p').textContent]).to.eql(['abc', 'News']);
  });

  it('keeps a chosen file', async () => {
    const upload = modal('<input type="file" name="photo" aria-label="Photo">');
    const root = await mount(upload);
    await click($('#open'));
    const chosen = new DataTransfer();
    chosen.items.add(new File(['x'], 'me.png'));
    $('[name=photo]').files = chosen.files;
    Idiomorph.morph(root, upload, { morphStyle: 'innerHTML' });
    await settle();
    expect($('[name=photo]').files[0]?.name).to.equal('me.png');
  });

  it('keeps the state of components that have an id', async () => {
    const nested = modal(`<div id="t" ux-enhance="tabs" ux-tabs="A, B"><p>a</p><p>b</p></div>
      <div id="s" ux-enhance="stepper" ux-steps="C, D"><p>c</p><p>d</p></div>
      <div id="a" ux-enhance="accordion"><button>E</button><p>e</p></div>`);
    const root = await mount(nested);
    await click($('#open'));
    for (const control of ['[role=tab] + *', '[data-next]', '[gx-accordion-header]'])
      await click($(control));
    Idiomorph.morph(root, nested, { morphStyle: 'innerHTML' });
    await settle();
    expect(
      $$('#m p')
        .filter(isVisible)
        .map((p) => p.textContent),
    ).to.eql(['b', 'd', 'e']);
  });

  it('leaves a question above it on top', async () => {
    const root = await mount(html);
    await click($('#open'));
    const answer = window.UIX.confirm('Sure?');
    await settle();
    Idiomorph.morph(root, html, { morphStyle: 'innerHTML' });
    await settle();
    await press('Enter');
    expect([await answer, openDialogs()]).to.eql([true, ['m']]);
  });
});

describe("the author's own markup", () => {
  it('may be the dialog itself, which scripts can open and close natively', async () => {
    const root = await mount(
      '<dialog id="m" ux-enhance="modal" ux-title="Own"><p>Text</p></dialog>',
    );
    const closes = record(root, 'ux:close');
    $('#m').showModal();
    await settle();
    expect([isLocked(), isOnTop($('#m > .ux-modal__body > p'))]).to.eql([true, true]);
    $('#m').close();
    await settle();
    expect([isLocked(), closes.length]).to.eql([false, 1]);
  });

  it('keeps its header, body and footer', async () => {
    await mount(
      modal(
        '<header class="ux-modal__header"><h3>Own</h3></header><div class="ux-modal__body">Text</div><footer class="ux-modal__footer">End</footer>',
        '',
      ),
    );
    expect([...$('dialog').children].map((child) => child.localName)).to.eql([
      'header',
      'div',
      'footer',
    ]);
    expect(nameOf($('dialog'))).to.equal('Own');
  });

  it('is put back when the modal is no longer asked for', async () => {
    await mount(modal('<p>Text</p>'));
    $('#m').removeAttribute('ux-enhance');
    await settle();
    expect($('#m').innerHTML).to.equal('<p>Text</p>');
  });
});

describe('<gx-modal>', () => {
  it('has an open property that follows the user, and no native tooltip', async () => {
    await mount('<gx-modal id="m" title="Edit">Text</gx-modal>');
    $('#m').open = true;
    expect([openDialogs(), $('#m').title]).to.eql([['m'], '']);
    await press('Escape');
    expect($('#m').open).to.equal(false);
  });
});

describe('a drawer', () => {
  for (const [position, dir, edge] of [
    ['left', 'ltr', 'left'],
    ['right', 'rtl', 'right'],
    ['end', 'rtl', 'left'],
    ['top', 'ltr', 'top'],
    ['bottom', 'ltr', 'bottom'],
  ]) {
    it(`at "${position}" (${dir}) touches the ${edge} edge`, async () => {
      await mount(
        `<div dir="${dir}"><div ux-enhance="drawer" ux-position="${position}" ux-open>Text</div></div>`,
      );
      const at = { left: 0, top: 0, right: innerWidth, bottom: innerHeight }[edge];
      await until(() => Math.abs($('dialog').getBoundingClientRect()[edge] - at) < 1);
      expect($('dialog').offsetWidth * $('dialog').offsetHeight).to.be.below(
        innerWidth * innerHeight * 0.8,
      );
    });
  }
});

describe('without the native dialog', () => {
  const native = Object.getOwnPropertyDescriptor(HTMLDialogElement.prototype, 'showModal');
  beforeEach(() => delete HTMLDialogElement.prototype.showModal);
  afterEach(() => Object.defineProperty(HTMLDialogElement.prototype, 'showModal', native));

  it('a modal still covers the page, holds the focus and closes', async () => {
    await mount(modal());
    await click($('#open'));
    await until(() => $('dialog').getAnimations().length === 0);
    $('#open').focus();
    expect([
      isOnTop($('#first')),
      isOnTop($('#open')),
      $('dialog').contains(document.activeElement),
    ]).to.eql([true, false, true]);
    await clickAt(BACKDROP);
    expect([isVisible($('#first')), focused()]).to.eql([false, 'open']);
  });
});

describe('UIX.confirm', () => {
  const ask = async (...question) => {
    await genx.load('ux');
    const answer = window.UIX.confirm(...question);
    await settle();
    return { answer };
  };

  it('shows text as text, and resolves with the answer', async () => {
    const { answer } = await ask('<b>Delete?</b>', {
      title: 'Careful',
      confirmLabel: 'Delete',
      variant: 'danger',
    });
    expect([$('[role=alertdialog] p').textContent, focused()]).to.eql(['<b>Delete?</b>', 'Cancel']);
    expect(await violationsIn($('dialog'))).to.eql([]);
    await press('Tab', 'Enter');
    expect([await answer, $('dialog'), isLocked(), errors]).to.eql([true, null, false, []]);
  });

  for (const [how, leave] of Object.entries({
    Cancel: () => click($('dialog button')),
    Escape: () => press('Escape'),
    'the backdrop': () => clickAt(BACKDROP),
    'its removal': () => $('dialog').remove(),
  })) {
    it(`is false after ${how}`, async () => {
      const { answer } = await ask('Sure?');
      await leave();
      expect(await answer).to.equal(false);
    });
  }
});

describe('an announcement', () => {
  const heardIn = (parent) =>
    until(
      () =>
        $('#gx-live-region').matches(`${parent} > *`) &&
        $('#gx-live-region').textContent === 'Saved',
    );

  it('is made within an open modal, and again outside if that closes at once', async () => {
    await mount(modal());
    await click($('#open'));
    announce('Saved');
    await heardIn('dialog');
    announce('Saved');
    await window.UIX.close('#m');
    await heardIn('body');
  });
});
