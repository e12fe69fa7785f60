import { $, focused, inBothForms, isOnTop } from '../behaviors/ui/overlay-support.js';
import { click, expect, genx, mount, press, record, settle, until } from '../support/page.js';

const TERMS = '<p>You agree to all of this.</p>'.repeat(60);
const AGREE = '<button id="agree">I agree</button>';
const OPEN = '<button id="open" ux-opens="#m">Open</button>';

async function expectSpaceToScroll(scroller) {
  const presses = record($('#agree'), 'click');
  expect(scroller.scrollTop).to.equal(0);
  await press('Space');
  expect(presses.length).to.equal(0);
  await until(() => scroller.scrollTop > 0);
}

for (const name of ['modal', 'drawer']) {
  inBothForms(`a long ${name}`, (mount) => {
    const open = async (content) => {
      await mount(`${OPEN}<div id="m" ux-enhance="${name}" ux-title="Terms">${content}</div>`);
      await click($('#open'));
    };

    it('starts on its text, from where Tab leads to the button', async () => {
      await open(TERMS + AGREE);
      await expectSpaceToScroll($('.ux-modal__body'));
      await press('Tab');
      expect(focused()).to.equal('agree');
    });

    it('starts on a control that is in view', async () => {
      await open(AGREE + TERMS);
      expect(focused()).to.equal('agree');
    });

    it('scrolls to a control with autofocus', async () => {
      await open(`${TERMS}<input id="name" aria-label="Name" autofocus>`);
      expect(focused()).to.equal('name');
      await until(() => isOnTop($('#name')));
    });
  });
}

describe('a long text', () => {
  for (const [where, html] of Object.entries({
    'in an ax modal': `<div id="box" ax-enhance="modal" style="position:fixed;inset:20px;overflow:auto">${TERMS}${AGREE}</div>`,
    'in an ax modal whose backdrop scrolls': `<div id="box" style="position:fixed;inset:0;overflow:auto"><div ax-enhance="modal">${TERMS}${AGREE}</div></div>`,
  })) {
    it(`${where} is scrolled by Space`, async () => {
      await mount(html);
      await expectSpaceToScroll($('#box'));
    });
  }

  it('in a question shows its beginning and the focused button', async () => {
    await genx.load('ux');
    const answer = window.UIX.confirm('Line\n'.repeat(80));
    await settle();
    expect([focused(), $('.ux-modal__body').scrollTop]).to.eql(['OK', 0]);
    await until(() => isOnTop(document.activeElement));
    await press('Escape');
    await answer;
  });

  for (const name of ['popover', 'dropdown']) {
    it(`in a ${name} does not hide the focused field`, async () => {
      await mount(
        `<div ux-enhance="${name}" style="margin-top:250px"><button id="open">Open</button><div>${TERMS}<input id="name" aria-label="Name" autofocus></div></div>`,
      );
      await click($('#open'));
      expect(focused()).to.equal('name');
      await until(() => isOnTop($('#name')));
    });
  }
});
