import { click, errors, expect, insert, mount, press, record, settle } from '../../support/page.js';
import { $, inBothForms, openDialogs } from './overlay-support.js';

const modal = (id, content = 'Text') => `<div id="${id}" ux-enhance="modal">${content}</div>`;

inBothForms('a trigger', (mount) => {
  it('may come before its target, whose id need not be a valid selector', async () => {
    await mount('<button id="t" ux-opens="#4.2">Open</button>');
    await mount(modal('4.2'));
    await click($('#t'));
    expect(openDialogs()).to.eql(['4.2']);
  });

  it('closes one dialog and opens the next', async () => {
    await mount(
      `<button id="t" ux-opens="#a">Open</button>${modal('a', '<button id="next" ux-closes ux-opens="#b">Next</button>')}${modal('b')}`,
    );
    await click($('#t'));
    await click($('#next'));
    expect(openDialogs()).to.eql(['b']);
    await press('Escape');
    expect(document.activeElement.id).to.equal('t');
  });

  it('selects a tab by name or by index', async () => {
    const root =
      await mount(`<button id="name" ux-selects="#tabs" ux-tab="C">C</button><button id="index" ux-selects="#tabs" ux-index="1">B</button>
      <div id="tabs" ux-enhance="tabs" ux-tabs="A, B, C"><div>a</div><div>b</div><div>c</div></div>`);
    const changes = record(root, 'ux:change');
    await click($('#name'));
    await click($('#index'));
    expect(changes.map(({ detail }) => detail.name)).to.eql(['C', 'B']);
  });

  it('toggles a section of an accordion', async () => {
    const item =
      '<div class="ux-accordion__item"><button class="ux-accordion__header">Q</button><div class="ux-accordion__content">A</div></div>';
    const root = await mount(
      `<button id="t" ux-toggles="#faq" ux-index="1">Toggle</button><div id="faq" ux-enhance="accordion">${item}${item}</div>`,
    );
    const changes = record(root, 'ux:change');
    for (const expanded of ['false', 'true']) {
      expect($('#t').getAttribute('aria-expanded')).to.equal(expanded);
      await click($('#t'));
    }
    expect(changes.map(({ detail }) => [detail.index, detail.action])).to.eql([
      [1, 'open'],
      [1, 'close'],
    ]);
  });
});

describe('a trigger', () => {
  it('works in the task in which its target arrives', async () => {
    await mount('<button id="t" ux-opens="#m">Open</button>');
    insert('<gx-modal id="m">Text</gx-modal>');
    $('#t').click();
    await settle();
    expect(openDialogs()).to.eql(['m']);
  });

  it('reports a missing target once', async () => {
    await mount('<button id="t" ux-opens="#none[">Open</button>');
    await click($('#t'));
    await click($('#t'));
    expect(errors.map(({ context }) => context.attribute)).to.eql(['ux-opens']);
  });

  it('makes plain text a button', async () => {
    await mount(`<span id="t" ux-opens="#m">Open</span>${modal('m')}`);
    $('#t').focus();
    await press('Enter');
    expect(openDialogs()).to.eql(['m']);
  });

  it('on a row leaves the controls in the row alone', async () => {
    await mount(
      `<table><tr ux-opens="#m"><td id="cell">Row</td><td><input id="pick" type="checkbox"></td></tr></table>${modal('m')}`,
    );
    await click($('#pick'));
    expect(openDialogs()).to.eql([]);
    await click($('#cell'));
    expect(openDialogs()).to.eql(['m']);
  });

  it('on a row leaves text areas, summaries and components alone', async () => {
    const root = await mount(
      `<table><tr ux-opens="#m"><td><textarea class="own"></textarea><gx-button class="own">Pin</gx-button><gx-checkbox><span class="own">Done</span></gx-checkbox><details><summary class="own">More</summary></details></td></tr></table>${modal('m')}`,
    );
    for (const control of root.querySelectorAll('.own')) {
      await click(control);
      expect(openDialogs(), control.localName).to.eql([]);
    }
  });

  for (const reference of ['#side', 'side', '.side']) {
    it(`follows "${reference}" as its target comes, opens, is replaced and goes`, async () => {
      const target = '<div id="side" class="side" ux-enhance="modal">Note</div>';
      const root = await mount(`<button id="t" ux-toggles="${reference}">Note</button><div></div>`);
      const states = [];
      const note = async () => {
        await settle();
        states.push($('#t').getAttribute('aria-expanded'));
      };
      for (let round = 0; round < 2; round++) {
        root.lastChild.innerHTML = `<section>${target}</section>`;
        await note();
        await window.UIX.open('#side');
        await note();
      }
      Object.assign($('#side'), { id: 'other', className: '' });
      await note();
      Object.assign($('#other'), { id: 'side', className: 'side' });
      await note();
      root.lastChild.textContent = '';
      await note();
      expect(states).to.eql(['false', 'true', 'false', 'true', null, 'true', null]);
    });
  }

  it('neither submits a form nor follows a link in order to open', async () => {
    const root = await mount(
      `<form onsubmit="return false"><button id="t" ux-opens="#m">Open</button><a id="link" href="#away" ux-opens="#m">Open</a></form>${modal('m')}`,
    );
    const submits = record(root, 'submit');
    await click($('#t'));
    await press('Escape');
    await click($('#link'));
    expect([submits, location.hash, openDialogs()]).to.eql([[], '', ['m']]);
  });

  it('that submits closes only when the form is valid', async () => {
    const root = await mount(
      modal(
        'm',
        '<form onsubmit="return false"><input id="q" required><button id="t" type="submit" ux-closes>Save</button></form>',
      ),
    );
    const submits = record(root, 'submit');
    await window.UIX.open('#m');
    await click($('#t'));
    expect(openDialogs()).to.eql(['m']);
    $('#q').value = 'x';
    await click($('#t'));
    expect([openDialogs(), submits.length]).to.eql([[], 1]);
  });
});
