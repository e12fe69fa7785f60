import { violationsIn } from '../../support/axe.js';
import { click, expect, press, record, until } from '../../support/page.js';
import { $, boxOf, list, orderOf, show } from './support.js';

const hears = (text) => until(() => expect($('gx-live-region').textContent).to.contain(text));

async function pickUp(id, key = ' ') {
  $(id).focus();
  await press(key);
}

describe('dragging with the keyboard', () => {
  it('sorts, keeps the focus and announces each step', async () => {
    const root = await show(list('list', 'abc', 'aria-label="Chores"'));
    await pickUp('a');
    expect($('a').className).to.equal('dx-dragging dx-keyboard-dragging');
    await hears('Picked up a, position 1 of 3 in Chores');
    await press('ArrowDown');
    await hears('a moved, position 2 of 3');
    expect(await violationsIn(root)).to.eql([]);
    await press('End', 'ArrowDown', 'Enter');
    await hears('Dropped a, position 3 of 3');
    expect([orderOf('list'), document.activeElement.id, $('a').className]).to.eql(['bca', 'a', '']);
  });

  it('tabs between the zones that accept it, and Escape restores', async () => {
    await show(
      list('one', 'ab') +
        list('no', '', 'dx-accepts="file"') +
        list('two', 'c') +
        list('three', ''),
    );
    await pickUp('b', 'Enter');
    const visited = [];
    for (const key of ['Tab', 'Tab', 'Tab', 'Shift+Tab', 'ArrowLeft']) {
      await press(key);
      visited.push($('b').parentNode.id);
    }
    expect(visited).to.eql(['two', 'three', 'one', 'three', 'two']);
    await press('Escape');
    expect([orderOf('one'), document.activeElement.id]).to.eql(['ab', 'b']);
    await hears('Cancelled');
  });

  it('moves by cell and by line in a right-to-left grid, past hidden items', async () => {
    await show(
      list('list', 'abcdefg', 'dir="rtl" style="display:grid;grid-template-columns:repeat(3,1fr)"'),
    );
    $('b').hidden = true;
    await pickUp('a');
    await press('ArrowLeft', 'ArrowDown', ' ');
    expect(orderOf('list')).to.equal('bcdefag');
  });

  for (const [direction, key] of [
    ['column-reverse', 'ArrowUp'],
    ['row-reverse', 'ArrowLeft'],
  ]) {
    it(`moves the way that the arrow points in a ${direction}`, async () => {
      await show(list('list', 'abc', `style="display:flex;flex-direction:${direction}"`));
      await pickUp('a');
      await press(key, ' ');
      expect(orderOf('list')).to.equal('bac');
    });
  }

  it('names an item by its picture when it has no text', async () => {
    await show('<ul dx-drop-zone dx-sort><li id="a" dx-draggable> <img alt="Harbour"> </li></ul>');
    await pickUp('a');
    await hears('Picked up Harbour,');
  });

  it('moves a loose item by its snap, and drops it on a zone', async () => {
    const root = await show(
      '<div id="box" class="box" dx-draggable dx-snap="25">Box</div><div id="bin" class="area" dx-drop-zone="Bin"></div>',
    );
    const drops = record(root, 'dx:drop');
    const { x } = boxOf('box');
    expect(window.DragX.startKeyboardDrag($('box'))).to.equal(true);
    await press('ArrowRight', 'ArrowRight');
    expect(boxOf('box').x).to.equal(x + 50);
    await press('Tab');
    await hears('over Bin');
    await press('Enter');
    expect(drops.map(({ target }) => target.id)).to.eql(['bin']);
  });

  it('stays put when a move is refused, in the words of the page', async () => {
    window.genxConfig = { modules: { dx: { messages: { refused: '{item}: nein' } } } };
    (await show(list('list', 'ab'))).addEventListener('dx:move', (event) => event.preventDefault());
    await pickUp('a');
    await press('ArrowDown');
    await hears('a: nein');
    expect(orderOf('list')).to.equal('ab');
  });

  it('gives the focus back after a controlled zone renders the move', async () => {
    const root = await show(list('one', 'ab', 'dx-controlled') + list('two', '', 'dx-controlled'));
    root.addEventListener('dx:drop', () => {
      $('a').remove();
      $('two').innerHTML = '<li id="new" dx-draggable>a</li>';
    });
    await pickUp('a');
    await press('Tab');
    expect(document.activeElement.id).to.equal('a');
    await press(' ');
    await until(() => document.activeElement.id === 'new');
  });

  it('works from a handle button in a dialog, which Escape leaves open', async () => {
    await show(`<dialog id="dialog"><ul id="list" dx-drop-zone dx-sort>
      <li id="a" dx-draggable><button id="grip" dx-handle>Move</button></li><li id="b" dx-draggable>b</li></ul></dialog>`);
    $('dialog').showModal();
    await pickUp('grip');
    await press('ArrowDown');
    expect([orderOf('list'), document.activeElement.id]).to.eql(['ba', 'grip']);
    await press('Escape');
    expect([orderOf('list'), $('dialog').open]).to.eql(['ab', true]);
  });

  it('passes over zones that are invisible or behind its modal', async () => {
    const inside =
      list('one', 'a') + list('unseen', '', 'style="visibility:hidden"') + list('two', '');
    await show(`<dialog id="dialog">${inside}</dialog>${list('behind', '')}`);
    $('dialog').showModal();
    await pickUp('a');
    await press('Tab');
    expect($('a').parentNode.id).to.equal('two');
    await press('Tab');
    expect($('a').parentNode.id).to.equal('one');
  });

  it('is cancelled by a click elsewhere', async () => {
    await show(list('list', 'ab') + '<p id="text">Text</p>');
    await pickUp('a');
    await press('ArrowDown');
    await click($('text'));
    expect(orderOf('list')).to.equal('ab');
  });

  it('presents the elements as a list', async () => {
    await show('<gx-drag-zone id="list" sort><gx-draggable id="a">a</gx-draggable></gx-drag-zone>');
    expect(['list', 'a'].map((id) => $(id).getAttribute('role'))).to.eql(['list', 'listitem']);
  });
});
