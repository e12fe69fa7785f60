const hasBackground = (selector, color) => (t) =>
  t.until(() => t.expect(getComputedStyle(t.$(selector)).backgroundColor).to.equal(color));
const hasAttribute = (selector, name, value) => (t) =>
  t.expect(t.$(selector).getAttribute(name)).to.equal(value);
const shows = (text) => (t) => t.expect(t.root.textContent).to.equal(text);

const background = (selector) => ({
  name: 'ux-bg',
  value: 'navy',
  check: hasBackground(selector, 'rgb(0, 0, 128)'),
  bad: 'url(/x.png)',
});

const dismissed = {
  act: (t) => t.click(t.$('[gx-dismiss]')),
  check: (t) => t.expect(t.isVisible(t.$('#it'))).to.equal(false),
};

const ROWS =
  '<thead><tr><th>Name</th></tr></thead><tbody><tr><td>Bo</td></tr><tr><td>Ada</td></tr></tbody>';

export default [
  {
    name: 'ui-button',
    attribute: '<button type="button" ux-enhance="button" ux-bg="gold">Save</button>',
    element: '<gx-button bg="gold"><button type="button">Save</button></gx-button>',
    works: hasBackground('.ux-button', 'rgb(255, 215, 0)'),
    option: background('button'),
  },
  {
    name: 'ui-badge',
    attribute: '<span ux-enhance="badge" ux-bg="gold" ux-pill>3</span>',
    element: '<gx-badge bg="gold" pill>3</gx-badge>',
    works: hasBackground('.ux-badge--pill', 'rgb(255, 215, 0)'),
    option: background('.ux-badge'),
  },
  {
    name: 'ui-avatar',
    attribute: '<div ux-enhance="avatar" ux-name="Jane Q. Doe" ux-bg="gold"></div>',
    element: '<gx-avatar name="Jane Q. Doe" bg="gold"></gx-avatar>',
    works: shows('JD'),
    option: background('.ux-avatar'),
  },
  {
    name: 'ui-spinner',
    attribute: '<div ux-enhance="spinner" ux-type="dots"></div>',
    element: '<gx-spinner type="dots"></gx-spinner>',
    works: hasAttribute('[role=status] > *', 'gx-spinner', 'dots'),
    option: {
      name: 'ux-type',
      value: 'bars',
      check: hasAttribute('[role=status] > *', 'gx-spinner', 'bars'),
      bad: 'wheel',
    },
  },
  {
    name: 'ui-progress',
    attribute: '<div ux-enhance="progress" ux-value="30" ux-max="60" ux-show-value></div>',
    element: '<gx-progress value="30" max="60" show-value></gx-progress>',
    works: shows('50%'),
    option: {
      name: 'ux-value',
      value: '90',
      check: hasAttribute('[role=progressbar]', 'aria-valuenow', '60'),
      bad: 'half',
    },
  },
  {
    name: 'ui-skeleton',
    attribute: '<div ux-enhance="skeleton" ux-rows="3"></div>',
    element: '<gx-skeleton rows="3"></gx-skeleton>',
    works: (t) => t.expect(t.$$('[gx-skeleton-row]')).to.have.length(3),
    option: {
      name: 'ux-rows',
      value: '2',
      check: (t) => t.expect(t.$$('[gx-skeleton-row]')).to.have.length(2),
      bad: '1e9',
    },
  },
  {
    name: 'ui-divider',
    attribute: '<div ux-enhance="divider" ux-orientation="horizontal">or</div>',
    element: '<gx-divider orientation="horizontal">or</gx-divider>',
    works: hasAttribute('[role=separator]', 'aria-label', 'or'),
    option: {
      name: 'ux-orientation',
      value: 'vertical',
      check: hasAttribute('[role=separator]', 'aria-orientation', 'vertical'),
      bad: 'diagonal',
    },
  },
  {
    name: 'ui-tag',
    attribute: '<span id="it" ux-enhance="tag" ux-bg="gold" ux-removable>Design</span>',
    element: '<gx-tag id="it" bg="gold" removable>Design</gx-tag>',
    works: hasAttribute('button', 'aria-label', 'Remove Design'),
    option: background('#it'),
    state: dismissed,
  },
  {
    name: 'ui-alert',
    attribute:
      '<div id="it" ux-enhance="alert" ux-bg="gold" ux-title="Note" ux-dismissible>Saved</div>',
    element: '<gx-alert id="it" bg="gold" title="Note" dismissible>Saved</gx-alert>',
    works: shows('NoteSaved'),
    option: background('[role=alert]'),
    state: dismissed,
  },
  {
    name: 'ui-card',
    shares: { box: 'ux-enhance="card" ux-title="Sales"' },
    attribute: '<div ux-enhance="card" ux-title="Sales" ux-bg="gold"><p>Up</p></div>',
    element: '<gx-card title="Sales" bg="gold"><p>Up</p></gx-card>',
    works: shows('SalesUp'),
    option: background('.ux-card'),
  },
  {
    name: 'ui-table',
    attribute: `<table ux-enhance="table" ux-bg="gold" ux-striped>${ROWS}</table>`,
    element: `<gx-table bg="gold" striped><table>${ROWS}</table></gx-table>`,
    works: hasBackground('.ux-table--striped', 'rgb(255, 215, 0)'),
    option: background('table'),
  },
  {
    name: 'ui-table-sort',
    attribute: `<table ux-enhance="table" ux-bg="gold" ux-sortable>${ROWS}</table>`,
    element: `<gx-table bg="gold" sortable><table>${ROWS}</table></gx-table>`,
    works: (t) => t.expect(t.$$('th button').length).to.equal(1),
    option: background('table'),
    state: {
      act: (t) => t.click(t.$('th button')),
      check: (t) => t.expect(t.$$('td').map((cell) => cell.textContent)).to.eql(['Ada', 'Bo']),
    },
  },
];
