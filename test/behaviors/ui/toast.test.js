import { Idiomorph } from '../../../node_modules/idiomorph/dist/idiomorph.esm.js';
import { violationsIn } from '../../support/axe.js';
import {
  click,
  expect,
  genx,
  hover,
  isVisible,
  mount,
  mouse,
  press,
  settle,
  sleep,
  until,
} from '../../support/page.js';
import { $, $$, focused, inBothForms, isOnTop, openDialogs } from './overlay-support.js';

const MODAL = '<div id="m" ux-enhance="modal"><input id="field" aria-label="Name"></div>';
const shown = () => $$('.ux-toast').filter(isVisible);

describe('UIX.toast', () => {
  const handles = [];
  async function toast(message, options) {
    await genx.load('ux');
    handles.push(window.UIX.toast(message, { duration: 0, ...options }));
    await settle();
    return $$('.ux-toast').pop();
  }
  afterEach(() => handles.splice(0).forEach((handle) => handle.dismiss()));

  it('shows text as text, in a live region, and goes in time', async () => {
    const node = await toast('<img src=x>', { type: 'error', title: 'Failed', duration: 1500 });
    expect([node.textContent, node.getAttribute('aria-live'), isOnTop(node)]).to.eql([
      'Failed<img src=x>',
      'assertive',
      true,
    ]);
    await until(() => !node.isConnected);
  });

  it('shows the message in spite of options that it does not know', async () => {
    expect(isOnTop(await toast('Hi', { type: 'odd', position: 'nowhere', duration: -1 }))).to.equal(
      true,
    );
  });

  it('stacks, and holds back what does not fit', async () => {
    for (let count = 0; count < 20; count++) await toast(`Number ${count}`);
    await until(() => shown().every(isOnTop));
    const waiting = $$('.ux-toast')[shown().length];
    await click(shown()[0].querySelector('button'));
    await until(() => isVisible(waiting) && isOnTop(waiting));
  });

  it('shows a long queue in its order, also above a modal that opened meanwhile', async () => {
    await mount(MODAL);
    const texts = Array.from({ length: 30 }, (_, count) => `Number ${count}`);
    await toast(texts[0]);
    for (const text of texts.slice(1)) handles.push(window.UIX.toast(text, { duration: 0 }));
    await settle();
    const room = shown().length;
    expect(room).to.be.within(2, 20);
    await window.UIX.open('#m');
    for (const handle of handles.splice(0, 30 - room)) handle.dismiss();
    await settle();
    await until(() => shown().every(isOnTop));
    const fromTop = shown().sort((a, b) => a.offsetTop - b.offsetTop);
    expect(fromTop.map(({ textContent }) => textContent)).to.eql(texts.slice(-room));
  });

  it('waits while it is hovered or focused', async () => {
    const node = await toast('Saved', { duration: 900 });
    node.querySelector('button').focus();
    await sleep(1000);
    await hover(node);
    document.activeElement.blur();
    await sleep(1000);
    expect(node.isConnected).to.equal(true);
    await mouse('move', [5, 5]);
    await until(() => !node.isConnected);
  });

  it('works above a modal that opens later: by pointer, and by keyboard', async () => {
    await mount(MODAL);
    let undone = 0;
    const options = { action: { label: 'Undo', onClick: () => undone++ } };
    const first = await toast('One', options);
    await window.UIX.open('#m');
    const second = await toast('Two', options);
    expect(await violationsIn($('dialog'))).to.eql([]);
    await press('Tab', 'Enter');
    await until(() => !first.isConnected && !second.getAnimations().length);
    expect(focused()).to.equal('field');
    await click(second.querySelector('.ux-toast__action'));
    expect([undone, shown(), openDialogs()]).to.eql([2, [], ['m']]);
  });

  it('outlives the modal that it was shown in', async () => {
    await mount(MODAL);
    await window.UIX.open('#m');
    const node = await toast('Saved');
    $('#m').remove();
    await settle();
    expect(isOnTop(node)).to.equal(true);
  });

  it('is gone after a snapshot is restored', async () => {
    const root = await mount('<dialog><button>OK</button></dialog>');
    $('dialog').showModal();
    await toast('Saved');
    root.innerHTML = `${root.innerHTML}`;
    await settle();
    expect($$('.ux-toast')).to.eql([]);
  });

  it('does not link an action to a script', async () => {
    const node = await toast('Hi', { action: { label: 'Go', href: ' javascript:alert(1)' } });
    expect(node.querySelector('a')).to.equal(null);
  });
});

inBothForms('a toast in markup', (mount) => {
  const TOAST = '<div id="t" ux-enhance="toast" ux-duration="0">Saved</div>';

  it('shows on arrival, and is hidden, not removed, by its button', async () => {
    await mount(TOAST);
    await click($('#t button'));
    expect(isVisible($('#t'))).to.equal(false);
  });

  it('does not come back with a snapshot', async () => {
    const root = await mount(TOAST);
    expect(shown().length).to.equal(1);
    root.innerHTML = `${root.innerHTML}`;
    await settle();
    expect(shown()).to.eql([]);
  });

  it('outlasts the removal of the modal that it rose above', async () => {
    const root = await mount(TOAST + MODAL);
    await window.UIX.open('#m');
    await settle();
    $('#m').remove();
    await until(() => shown().some(isOnTop));
    expect(root.firstChild.id).to.equal('t');
  });

  it('rises above a modal, and returns to its place', async () => {
    const root = await mount(TOAST + MODAL);
    await window.UIX.open('#m');
    await settle();
    expect(isOnTop($('#t'))).to.equal(true);
    await press('Escape');
    expect([isOnTop($('#t')), root.firstChild.id]).to.eql([true, 't']);
  });
});

describe('a toast that has gone', () => {
  it('comes back only when a morph brings another message', async () => {
    const html = '<div id="t" ux-enhance="toast">Saved</div>';
    const root = await mount(html);
    await click($('#t button'));
    for (const [next, count] of [
      [html, 0],
      [html.replace('Saved', 'Sent'), 1],
    ]) {
      Idiomorph.morph(root, next, { morphStyle: 'innerHTML' });
      await settle();
      expect(shown().length).to.equal(count);
    }
  });
});
