import { expect, nextFrame, press, record, settle, until } from '../../support/page.js';
import { $, boxOf, drag, grab, moveTo, release, show } from './support.js';

const row = (id, value = id) =>
  `<tr id="${id}" dx-draggable style="height:40px"><td>${value}</td></tr>`;
const body = (rows, id = 'rows') =>
  `<tbody id="${id}" dx-drop-zone dx-sort dx-field="${id}">${rows}</tbody>`;
const rowsOf = (ids) => [...ids].map((id) => row(id)).join('');
const FORMS = {
  attribute: (options, rows) =>
    `<table id="t" ${options.map((option) => 'tx-' + option).join(' ')}><thead><tr><th>Name</th></tr></thead>${body(rows)}</table>`,
  element: (options, rows) =>
    `<gx-table ${options.join(' ')}><table id="t"><thead><tr><th>Name</th></tr></thead>${body(rows)}</table></gx-table>`,
};
const PAGED = ['paginate', 'per-page="3"'];
const OTHER = `<table>${body(rowsOf('x') + row('y', 'bb'), 'other')}</table>`;

const inSight = () =>
  [...$('rows').rows]
    .filter((tr) => tr.id && tr.offsetHeight)
    .map(({ id }) => id)
    .join('');
const submitted = () => new FormData($('form')).getAll('rows').join('');
const said = (text) =>
  until(() =>
    expect(
      [...document.querySelectorAll('[aria-live]')].map((region) => region.textContent).join(),
    ).to.contain(text),
  );
const edge = (id, side) => [boxOf(id).x + 20, boxOf(id)[side] + (side === 'top' ? 4 : -4)];

async function byKeys(id, ...keys) {
  $(id).focus();
  await press('Space', ...keys, 'Space');
}

for (const [name, table] of Object.entries(FORMS)) {
  async function open(options, rows, extra = '') {
    const root = await show(`<form id="form">${table(options, rows)}${extra}</form>`);
    const drops = record(root, 'dx:drop');
    return () => drops.map(({ detail }) => [detail.oldIndex, detail.newIndex]);
  }

  describe(`dragging in a table (${name})`, () => {
    it('keeps a row on its page, at either end', async () => {
      const drops = await open(PAGED, rowsOf('abcdefgh'));
      await drag('a', edge('c', 'bottom'));
      expect([inSight(), submitted()]).to.eql(['bca', 'bcadefgh']);
      window.tableX.setPage($('t'), 2);
      await drag('f', edge('d', 'top'));
      expect([inSight(), submitted()]).to.eql(['fde', 'bcafdegh']);
      expect(drops()).to.eql([
        [0, 2],
        [5, 3],
      ]);
    });

    it('does the same by keyboard', async () => {
      const drops = await open([...PAGED, 'page="2"'], rowsOf('abcdefgh'));
      await byKeys('d', 'End', 'ArrowDown');
      await said('Dropped d, position 6 of 8');
      await byKeys('f', 'Home', 'ArrowUp');
      expect([inSight(), submitted()]).to.eql(['fed', 'abcfedgh']);
      expect(drops()).to.eql([
        [3, 5],
        [4, 3],
      ]);
    });

    it('moves a row among those that match a search, and leaves the rest in order', async () => {
      const rows = [...'abcdef'].map((id) => row(id, 'bdf'.includes(id) ? 'hit' : 'miss')).join('');
      const drops = await open(['filter="hit"'], rows);
      await byKeys('d', 'ArrowUp', 'ArrowDown');
      await drag('b', edge('d', 'bottom'));
      expect([inSight(), submitted()]).to.eql(['dbf', 'acdbef']);
      window.tableX.setFilter($('t'), '');
      expect([inSight(), drops()]).to.eql([
        'acdbef',
        [
          [3, 3],
          [1, 3],
        ],
      ]);
    });

    it('takes a row from elsewhere onto the page that is shown', async () => {
      await open([...PAGED, 'page="2"'], rowsOf('abcdefgh'), OTHER);
      await byKeys('x', 'Tab');
      expect([inSight(), submitted()]).to.eql(['xde', 'abcxdefgh']);
    });

    it('offers a sorted row no other place, and lets it leave', async () => {
      const drops = await open(['sort="-Name"'], rowsOf('abc'), OTHER);
      await drag('c', edge('a', 'bottom'));
      $('c').focus();
      await press('Space', 'ArrowDown');
      await said('c cannot be moved while its table is sorted.');
      await press('Space');
      expect([inSight(), drops()]).to.eql(['cba', []]);
      await byKeys('c', 'Tab');
      expect([inSight(), drops()]).to.eql(['ba', [[0, 2]]]);
    });

    it('reports the place that the sort gives to a row from elsewhere', async () => {
      const drops = await open([...PAGED, 'sort="-Name"'], rowsOf('abcde'), OTHER);
      await drag('y', edge('e', 'top'));
      expect([submitted(), drops()]).to.eql(['edcyba', [[1, 3]]]);
    });

    it('ends a sort that had left the rows in their own order', async () => {
      const drops = await open([...PAGED, 'sort="Name"', 'page="2"'], rowsOf('abcdef'));
      await drag('d', edge('f', 'bottom'));
      expect([inSight(), submitted(), drops()]).to.eql(['efd', 'abcefd', [[3, 5]]]);
      expect($('t').querySelector('[aria-sort]')).to.equal(null);
    });
  });
}

describe('dragging in a virtual table', () => {
  async function open() {
    const rows = Array.from({ length: 200 }, (_, index) => row('r' + index)).join('');
    const root = await show(
      `<div id="box" style="height:300px;overflow:auto">${FORMS.attribute(['virtual'], rows)}</div>`,
    );
    return record(root, 'dx:drop');
  }
  const indexOf = (id) => [...$('rows').querySelectorAll('[dx-draggable]')].indexOf($(id));
  const isInBox = (id) =>
    boxOf(id).height > 0 &&
    boxOf(id).top >= boxOf('box').top &&
    boxOf(id).top < boxOf('box').bottom;

  it('drops a row where the pointer is after scrolling', async () => {
    const drops = await open();
    await grab('r0');
    await moveTo('box');
    $('box').scrollTop = 4000;
    await until(() => boxOf('r98').height > 0);
    await nextFrame();
    await settle();
    await release();
    expect(drops[0].detail.newIndex).to.equal(indexOf('r0')).and.be.within(85, 110);
    expect(isInBox('r0')).to.equal(true);
  });

  it('reaches every place by keyboard', async () => {
    const drops = await open();
    await byKeys('r0', 'End', 'ArrowUp');
    expect([drops[0].detail.newIndex, indexOf('r0')]).to.eql([198, 198]);
    await until(() => isInBox('r0'));
  });
});

describe('dragging in a table that the UI kit sorts', () => {
  it('offers a sorted row no other place', async () => {
    const root = await show(
      `<table ux-enhance="table" ux-sortable><thead><tr><th aria-sort="descending">Name</th></tr></thead>${body(rowsOf('abc'))}</table>`,
    );
    const drops = record(root, 'dx:drop');
    await drag('c', edge('a', 'bottom'));
    expect([inSight(), drops]).to.eql(['cba', []]);
  });
});
