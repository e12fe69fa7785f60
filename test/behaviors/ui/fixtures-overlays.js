/** Both forms of a component whose host is a plain container. */
const forms = (name, options, content, before = '') => {
  const attributes = (prefix) =>
    Object.entries(options)
      .map(([key, value]) => `${prefix}${key}="${value}"`)
      .join(' ');
  return {
    name: `ui-${name}`,
    attribute: `${before}<div id="it" ux-enhance="${name}" ${attributes('ux-')}>${content}</div>`,
    element: `${before}<gx-${name} id="it" ${attributes('')}>${content}</gx-${name}>`,
  };
};

const dialog = (name, variant = '', content = '<p>Text</p><button ux-closes>Done</button>') => ({
  ...forms(
    name,
    { title: 'Edit', size: 'sm' },
    content,
    '<button id="open" ux-opens="#it">Open</button>',
  ),
  name: `ui-${name}${variant}`,
  works(t) {
    t.expect(t.$$('#it > dialog .ux-modal__body > p').length).to.equal(1);
    t.expect(t.$$('h2').map((title) => title.textContent)).to.eql(['Edit']);
    t.expect(t.isVisible(t.$('p'))).to.equal(false);
  },
  option: {
    name: 'ux-size',
    value: 'lg',
    bad: 'vast',
    check: (t) => t.expect(t.$('dialog').getAttribute('gx-dialog-size')).to.equal('lg'),
  },
  state: {
    passing: true,
    act: (t) => t.click(t.$('#open')),
    check(t) {
      t.expect(t.$('dialog').matches(':modal,[open][aria-modal=true]')).to.equal(true);
      t.expect(t.isVisible(t.$('p'))).to.equal(true);
      t.expect(t.$('dialog').contains(document.activeElement)).to.equal(true);
    },
  },
});

const opened = (t, surface) => t.expect(t.isVisible(surface)).to.equal(true);
const placement = (surfaceIn, open) => ({
  name: 'ux-placement',
  value: 'right',
  bad: 'inside',
  async check(t) {
    await open(t);
    t.expect(surfaceIn(t).getAttribute('gx-side')).to.equal('right');
  },
});

const anchored = (name, variant, content) => {
  const open = (t) => t.click(t.$('button'));
  const surface = (t) => t.$('[gx-popup]');
  return {
    ...forms(name, { placement: 'bottom' }, `<button type="button">Open</button>${content}`),
    name: `ui-${name}${variant}`,
    works(t) {
      t.expect(t.$('button').getAttribute('aria-expanded')).to.equal('false');
      t.expect(t.isVisible(t.$('a'))).to.equal(false);
    },
    option: placement(surface, open),
    state: { passing: true, act: open, check: (t) => opened(t, t.$('a')) },
  };
};

const tip = (t) => document.getElementById(t.$('button').getAttribute('aria-describedby'));
const focusButton = async (t) => {
  t.$('button').focus();
  await t.settle();
};

const FRUIT =
  '<optgroup label="Fresh"><option value="a">Apple</option><option value="b">Banana</option></optgroup>';
const combobox = (attribute, element) => ({
  name: 'ui-combobox',
  shares: { select: 'ux-enhance="combobox"' },
  attribute,
  element,
  works(t) {
    t.expect(t.$$('[role=combobox]').map((input) => input.value)).to.eql(['Apple']);
  },
  option: {
    name: 'ux-size',
    value: 'lg',
    bad: 'vast',
    check: (t) => t.expect(t.$('[gx-ui=combobox]').offsetHeight).to.equal(48),
  },
  state: {
    async act(t) {
      await t.click(t.$('[role=combobox]'));
      await t.press('ArrowDown', 'Enter');
    },
    check(t) {
      t.expect(t.$('select').value).to.equal('b');
      t.expect(t.$$('[role=combobox]').map((input) => input.value)).to.eql(['Banana']);
    },
  },
});

export default [
  dialog('modal'),
  dialog(
    'modal',
    ' with its own dialog',
    '<dialog><div class="ux-modal__body"><p>Text</p><button ux-closes>Done</button></div></dialog>',
  ),
  dialog('drawer'),
  anchored('dropdown', '', '<ul><li><a href="#a">Edit</a></li><li>Copy</li></ul>'),
  anchored('dropdown', ' with loose items', '<a href="#a">Edit</a><a href="#b">Copy</a>'),
  anchored('popover', '', '<div>Read <a href="#a">more</a></div>'),
  {
    name: 'ui-tooltip',
    shares: { input: 'ux-enhance="tooltip" ux-content="Help"' },
    attribute: '<button ux-enhance="tooltip" ux-content="Help" ux-placement="bottom">Save</button>',
    element: '<gx-tooltip content="Help" placement="bottom"><button>Save</button></gx-tooltip>',
    works(t) {
      t.expect(tip(t).textContent).to.equal('Help');
      t.expect(t.isVisible(tip(t))).to.equal(false);
    },
    option: placement(tip, focusButton),
    state: {
      passing: true,
      async act(t) {
        // WebKit tells a new element of the pointer only once that moves.
        await t.mouse('move', [500, 400]);
        await t.hover(t.$('button'));
        await t.until(() => t.isVisible(tip(t)));
      },
      check: (t) => opened(t, tip(t)),
    },
  },
  {
    ...forms(
      'menu',
      { size: 'sm' },
      '<button type="button">Cut</button><hr><button type="button" role="menuitemcheckbox">Wrap</button>',
    ),
    works: (t) => t.expect(t.$$('[role=menu] button').map((item) => item.tabIndex)).to.eql([0, -1]),
    option: {
      name: 'ux-size',
      value: 'lg',
      bad: 'vast',
      check: (t) => t.expect(getComputedStyle(t.$('button')).fontSize).to.equal('17px'),
    },
    state: {
      act: (t) => t.click(t.$('[role=menuitemcheckbox]')),
      check: (t) => t.expect(t.$$('[aria-checked=true]').length).to.equal(1),
    },
  },
  {
    ...forms(
      'toast',
      { open: false, variant: 'success' },
      '<span>Saved</span>',
      '<button id="open" ux-opens="#it">Open</button>',
    ),
    works(t) {
      t.expect(t.$$('#it button').length).to.equal(1);
      t.expect(t.isVisible(t.$('#it'))).to.equal(false);
    },
    option: {
      name: 'ux-variant',
      value: 'danger',
      bad: 'loud',
      check: (t) => t.expect(t.$('#it').matches('.ux-toast--danger')).to.equal(true),
    },
    state: {
      passing: true,
      act: (t) => t.click(t.$('#open')),
      check: (t) => opened(t, t.$('#it')),
    },
  },
  combobox(
    `<label for="it">Fruit</label><select id="it" name="fruit" ux-enhance="combobox" ux-size="sm">${FRUIT}</select>`,
    `<gx-combobox size="sm" label="Fruit"><select name="fruit">${FRUIT}</select></gx-combobox>`,
  ),
];
