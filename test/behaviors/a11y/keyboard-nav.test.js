import { violationsIn } from '../../support/axe.js';
import { expect, mount, press, record, settle } from '../../support/page.js';

const option = (id) =>
  `<li id="${id}" role="option" tabindex="0" ${id === 'c' ? 'aria-disabled="true"' : ''}>${id}</li>`;
const list = (attributes = '') =>
  `<ul ax-enhance="keyboardNav" ${attributes}>${[...'abcde'].map(option).join('')}</ul>`;
const selectedIn = (root) =>
  [...root.querySelectorAll('[aria-selected=true]')].map(({ id }) => id).join('');

describe('keyboard navigation', () => {
  for (const [attributes, keys, focused, selected] of [
    ['', 'ArrowDown ArrowDown', 'd', ''],
    ['', 'End ArrowUp', 'd', ''],
    ['', 'End Home ArrowUp', 'a', ''],
    ['ax-wrap', 'ArrowUp', 'e', ''],
    ['', 'Space ArrowDown Space End Space Space', 'e', 'ab'],
    ['', 'Shift+ArrowDown Shift+ArrowDown', 'd', 'abd'],
    ['', 'Shift+ArrowDown Shift+ArrowDown Shift+ArrowUp', 'b', 'ab'],
    ['', 'Space End Shift+ArrowUp', 'd', 'ade'],
    ['', 'Control+a', 'a', 'abde'],
    ['', 'Meta+a', 'a', 'abde'],
    ['', 'Space Control+ArrowDown', 'b', 'a'],
    ['', 'e', 'e', ''],
    ['aria-multiselectable="false"', 'ArrowDown Control+ArrowDown', 'd', 'b'],
    ['ax-multiselect="false"', 'Space Shift+ArrowDown', 'b', 'b'],
    ['ax-orientation="horizontal" dir="rtl"', 'ArrowLeft', 'b', ''],
  ]) {
    it(`${keys} with [${attributes}] focuses ${focused} and selects "${selected}"`, async () => {
      const root = await mount(list(attributes));
      root.querySelector('li').focus();
      await press(...keys.split(' ').map((key) => key.replace(/Space/, ' ')));
      expect([document.activeElement.id, selectedIn(root)]).to.eql([focused, selected]);
    });
  }

  // The drivers have only a Latin keyboard.
  it('selects all by the place of the key in another alphabet, and not on AZERTY', async () => {
    const root = await mount(list());
    const selected = ['q', 'ф'].map((key) => {
      const init = { key, code: 'KeyA', ctrlKey: true, bubbles: true };
      root.querySelector('li').dispatchEvent(new KeyboardEvent('keydown', init));
      return selectedIn(root);
    });
    expect(selected).to.eql(['', 'abde']);
  });

  it('is one tab stop, and starts from what the page has selected', async () => {
    const root = await mount(list() + '<button id="after">After</button>');
    const events = record(root, 'ax:select');
    root.querySelector('#e').setAttribute('aria-selected', 'true');
    root.querySelector('li').focus();
    await press(' ', 'Tab');
    expect(events[0].detail.selected.map(({ id }) => id)).to.eql(['a', 'e']);
    expect(document.activeElement.id).to.equal('after');
    expect(await violationsIn(root)).to.eql([]);
  });

  it('keeps a tab stop when a filter hides the selected option', async () => {
    const root = await mount('<ul ax-enhance="keyboardNav"><li aria-selected="true">A<li>B</ul>');
    const options = [...root.querySelectorAll('li')];
    options[0].style.display = 'none';
    await settle();
    expect(options.map(({ tabIndex }) => tabIndex)).to.eql([-1, 0]);
  });

  it('moves among links, and leaves them links in a list', async () => {
    const root = await mount(
      '<gx-keyboard-nav><ul><li><a href="#1">One</a><li><a id="two" href="#2">Two</a></ul></gx-keyboard-nav>',
    );
    root.querySelector('a').focus();
    await press('ArrowDown');
    expect([document.activeElement.id, root.querySelector('[role]')]).to.eql(['two', null]);
  });
});
