const FRUIT = ['Pear', 'Apple', 'Fig', 'Cherry', 'Banana'];

const table = (attributes, headerAttributes = '', names = FRUIT) =>
  `<table ${attributes}><thead><tr><th ${headerAttributes}>Name</th><th>Stock</th></tr></thead><tbody>${names
    .map((name, index) => `<tr><td>${name}</td><td>${index}</td></tr>`)
    .join('')}</tbody></table>`;

const both = (options, names) => ({
  attribute: table(options.map((option) => `tx-${option}`).join(' '), '', names),
  element: `<gx-table ${options.join(' ')}>${table('', '', names)}</gx-table>`,
});

const shown = (t) =>
  t
    .$$('tbody tr:not([gx-part])')
    .filter(t.isVisible)
    .map((row) => row.cells[0].textContent);
const shows = (names) => (t) => t.expect(shown(t)).to.eql(names);

const LONG = Array.from({ length: 80 }, (_, index) => `Item ${80 - index}`);
const inScroller = ({ attribute, element }) => {
  const wrap = (html) =>
    `<div role="region" aria-label="Items" tabindex="0" style="height: 200px; overflow: auto">${html}</div>`;
  return { attribute: wrap(attribute), element: wrap(element) };
};

export default [
  {
    name: 'table',
    ...both(['sortable', 'paginate', 'per-page="2"', 'filterable', 'export']),
    works(t) {
      shows(['Pear', 'Apple'])(t);
      t.expect(t.$$('th button, .tx-filter-input, .tx-pagination')).to.have.length(4);
    },
    option: { name: 'tx-per-page', value: '3', check: shows(['Pear', 'Apple', 'Fig']), bad: '0' },
    state: {
      async act(t) {
        await t.click(t.$('th'));
        await t.click(t.$('[rel=next]'));
      },
      check(t) {
        shows(['Cherry', 'Fig'])(t);
        t.expect(t.$('th').getAttribute('aria-sort')).to.equal('ascending');
      },
    },
  },
  {
    name: 'sortable header',
    attribute: table('tx-filter=""', 'tx-sortable'),
    element: `<gx-table filter="">${table('', 'tx-sortable')}</gx-table>`,
    works: (t) => t.expect(t.$$('th button')).to.have.length(1),
    option: { name: 'tx-filter', value: 'fig', check: shows(['Fig']) },
    state: { act: (t) => t.click(t.$('th')), check: shows([...FRUIT].sort()) },
  },
  {
    name: 'table selection',
    ...both(['selectable', 'sort="Name"']),
    works: (t) => t.expect(t.$$('[type=checkbox]')).to.have.length(6),
    option: {
      name: 'tx-sort',
      value: '-Stock',
      check: shows([...FRUIT].reverse()),
    },
    state: {
      act: (t) => t.click(t.$('tbody [type=checkbox]')),
      check: (t) =>
        t.expect(t.$$('tbody :checked').map((box) => box.parentNode.textContent)).to.eql(['Apple']),
    },
  },
  {
    name: 'virtual table',
    ...inScroller(both(['virtual="true"', 'sortable', 'buffer="2"'], LONG)),
    works(t) {
      t.expect(shown(t)[0]).to.equal('Item 80');
      t.expect(shown(t).length).to.be.within(4, 14);
    },
    option: {
      name: 'tx-virtual',
      value: 'false',
      check: shows(LONG),
      bad: 'sometimes',
    },
    state: {
      act: (t) => t.click(t.$('th')),
      check: (t) => t.expect(shown(t).slice(0, 2)).to.eql(['Item 1', 'Item 2']),
    },
  },
];
