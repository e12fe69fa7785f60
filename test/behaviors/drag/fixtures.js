const texts = (t) => t.$$('.item').map((item) => item.textContent);

async function picksUp(t, selector) {
  const item = t.$(selector);
  t.expect(item.tabIndex).to.equal(0);
  t.expect(window.DragX.startKeyboardDrag(item)).to.equal(true);
  await t.settle();
  t.expect(item.className).to.contain('dx-dragging');
}

async function dropsOn(t, zone) {
  const drops = t.record(t.root, 'dx:drop');
  await picksUp(t, '.item');
  await t.press('Tab', 'Enter');
  t.expect(drops.map(({ target }) => target.id)).to.eql(zone ? [zone] : []);
}

const staysDown = (t) => t.expect(window.DragX.startKeyboardDrag(t.$('.item'))).to.equal(false);

/** Until it has an item, a zone adds nothing to its form. */
const submitsAs = (name) => async (t) => {
  t.$('#list').insertAdjacentHTML('beforeend', '<li dx-draggable dx-id="7">Seven</li>');
  await t.settle();
  t.expect([...new FormData(t.$('form'))]).to.eql([[name, '7']]);
  t.$('li').remove();
};

export default [
  {
    name: 'draggable',
    shares: { box: 'dx-draggable' },
    attribute: '<div class="item" dx-draggable="card" dx-disabled="false">Card</div>',
    element: '<gx-draggable class="item" type="card" disabled="false">Card</gx-draggable>',
    async works(t) {
      await picksUp(t, '.item');
      await t.press('Escape');
      t.expect(t.$('.item').className).to.equal('item');
    },
    option: { name: 'dx-disabled', value: 'true', check: staysDown },
    state: {
      async act(t) {
        await picksUp(t, '.item');
        await t.press('ArrowDown', 'ArrowDown', 'Enter');
      },
      check: (t) => t.expect(t.$('.item').style.cssText).to.match(/0px,? 20px/),
    },
  },
  {
    name: 'drop-zone',
    shares: { box: 'dx-drop-zone' },
    attribute: `<ul id="list" dx-drop-zone="list" dx-sort dx-priority="1"><li class="item" dx-draggable="a">One</li><li class="item" dx-draggable="a">Two</li></ul>`,
    element: `<gx-drag-zone id="list" name="list" sort priority="1"><gx-draggable class="item" type="a">One</gx-draggable><gx-draggable class="item" type="a">Two</gx-draggable></gx-drag-zone>`,
    async works(t) {
      const before = texts(t);
      await picksUp(t, '.item');
      await t.press('ArrowDown');
      t.expect(texts(t)).to.eql([...before].reverse());
      await t.press('Escape');
      t.expect(texts(t)).to.eql(before);
    },
    option: { name: 'dx-priority', value: '2', check: (t) => dropsOn(t, 'list'), bad: 'high' },
  },
  {
    name: 'drop-zone-field',
    attribute: '<form><ul id="list" dx-drop-zone dx-sort dx-field="ids"></ul></form>',
    element: '<form><gx-drag-zone sort field="ids"><ul id="list"></ul></gx-drag-zone></form>',
    works: submitsAs('ids'),
    option: { name: 'dx-field', value: 'order', check: submitsAs('order') },
  },
];
