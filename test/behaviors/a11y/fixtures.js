const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAAAAACwAAAAAAQABAAACADs=';

const has = (selector, name, value) => (t) =>
  t.expect(t.$(selector).getAttribute(name)).to.equal(value);

const isDescribed = (selector, text) => (t) => {
  const ids = t.$(selector).getAttribute('aria-describedby').split(' ');
  t.expect(ids.map((id) => document.getElementById(id).textContent).join(' ')).to.equal(text);
};

/** Both forms of a type that goes on any element. `tag` is its own element, if it has one. */
function onAnyElement(type, tag, options, content) {
  const attributes = (prefix) =>
    Object.entries(options)
      .map(([name, value]) => `${prefix}${name}="${value}"`)
      .join(' ');
  const opening = tag ?? `gx-a11y enhance="${type}"`;
  return {
    name: 'a11y-' + type.replace(/[A-Z]/g, '-$&').toLowerCase(),
    attribute: `<div id="it" ax-enhance="${type}" ${attributes('ax-')}>${content}</div>`,
    element: `<${opening} id="it" ${attributes('')}>${content}</${tag ?? 'gx-a11y'}>`,
  };
}

const relabels = { name: 'ax-label', value: 'New', check: has('#it', 'aria-label', 'New') };

const region = (type, tag, urgency) => ({
  ...onAnyElement(type, tag, { atomic: 'true' }, 'Saved'),
  works: has('#it', 'aria-live', urgency),
  option: { name: 'ax-atomic', value: 'false', check: has('#it', 'aria-atomic', 'false') },
});

const TABLE =
  '<thead><tr><th ax-sortable>Fruit</th></tr></thead><tbody><tr><td>Pear</td></tr><tr><td>Fig</td></tr></tbody>';

export default [
  region('live', 'gx-live', 'polite'),
  region('error', undefined, 'assertive'),
  region('status', undefined, 'polite'),
  {
    ...onAnyElement('srOnly', 'gx-sr-only', { 'sr-text': ' items' }, '3'),
    works: (t) => t.expect(t.$('#it [gx-sr-only]').textContent).to.equal(' items'),
    option: { name: 'ax-sr-text', value: '', check: has('#it', 'gx-sr-only', '') },
  },
  {
    ...onAnyElement('label', undefined, { type: 'currency' }, '$5'),
    works: has('#it', 'aria-label', '5.00 US dollars'),
    option: { name: 'ax-type', value: 'icon', check: has('#it', 'aria-label', null), bad: 'poem' },
  },
  {
    ...onAnyElement(
      'field',
      'gx-field',
      { error: 'Too short' },
      '<label>Name</label><input name="n" maxlength="9" value="Al">',
    ),
    works: isDescribed('input', 'Too short 2 / 9'),
    shares: { box: 'ax-enhance="field" ax-help="Any"' },
    option: { name: 'ax-error', value: '', check: has('input', 'aria-invalid', null) },
  },
  {
    ...onAnyElement(
      'nav',
      undefined,
      { label: 'Site', current: '/b' },
      '<a href="/a">A</a> <a href="/b">B</a>',
    ),
    works: has('[href="/b"]', 'aria-current', 'page'),
    option: relabels,
  },
  {
    ...onAnyElement('button', undefined, { label: 'Close' }, '×'),
    works: has('#it', 'role', 'button'),
    option: relabels,
  },
  {
    name: 'a11y-table',
    attribute: `<table ax-enhance="table" ax-caption="Stock">${TABLE}</table>`,
    element: `<gx-a11y enhance="table" caption="Stock"><table>${TABLE}</table></gx-a11y>`,
    works: has('th', 'scope', 'col'),
    option: {
      name: 'ax-caption',
      value: 'Sold',
      check: (t) => t.expect(t.$('caption').textContent).to.equal('Sold'),
    },
    state: {
      act: (t) => t.click(t.$('th')),
      check: (t) => t.expect(t.$('tbody').textContent).to.equal('FigPear'),
    },
  },
  {
    name: 'a11y-image',
    attribute: `<img src="${PIXEL}" alt="Sales" ax-enhance="image" ax-description="Rising">`,
    element: `<gx-a11y enhance="image" description="Rising"><img src="${PIXEL}" alt="Sales"></gx-a11y>`,
    works: isDescribed('img', 'Rising'),
    option: { name: 'ax-description', value: 'Flat', check: isDescribed('img', 'Flat') },
  },
  {
    name: 'a11y-modal',
    attribute:
      '<div id="it" ax-enhance="modal" ax-label="Terms" hidden><button>Agree</button></div>',
    element:
      '<gx-a11y id="it" enhance="modal" label="Terms" hidden><button>Agree</button></gx-a11y>',
    works: (t) =>
      t.expect([t.$('#it').hidden, t.$('#it').getAttribute('role')]).to.eql([true, 'dialog']),
    option: relabels,
    state: {
      passing: true,
      act: (t) => (t.$('#it').hidden = false),
      check: (t) => t.expect(document.activeElement.localName).to.equal('button'),
    },
  },
  {
    name: 'a11y-skip-link',
    attribute:
      '<a ax-enhance="skipLink" ax-target="#one">Skip</a><p id="one">1</p><p id="two">2</p>',
    element:
      '<gx-skip-link target="#one"><a>Skip</a></gx-skip-link><p id="one">1</p><p id="two">2</p>',
    works: has('a', 'href', '#one'),
    option: { name: 'ax-target', value: 'two', check: has('a', 'href', '#two') },
  },
  {
    ...onAnyElement('landmark', 'gx-landmark', { label: 'News' }, 'Text'),
    works: has('#it', 'role', 'region'),
    option: relabels,
  },
  {
    ...onAnyElement('focus', undefined, { trap: 'false' }, '<button>One</button>'),
    works: has('#it', 'gx-focus-ring', ''),
    option: {
      name: 'ax-trap',
      value: 'true',
      async check(t) {
        t.$('button').focus();
        await t.press('Tab');
        t.expect(document.activeElement.localName).to.equal('button');
      },
    },
  },
  {
    ...onAnyElement(
      'keyboardNav',
      'gx-keyboard-nav',
      { orientation: 'vertical' },
      '<p>One</p><p>Two</p>',
    ),
    works: has('p', 'role', 'option'),
    option: {
      name: 'ax-orientation',
      value: 'horizontal',
      check: has('#it', 'aria-orientation', 'horizontal'),
      bad: 'round',
    },
    state: { act: (t) => t.click(t.$('p + p')), check: has('p + p', 'aria-selected', 'true') },
  },
  {
    ...onAnyElement('tooltip', undefined, { tooltip: 'Saves' }, '<button>Save</button>'),
    works: isDescribed('button', 'Saves'),
    shares: { checkbox: 'ax-enhance="tooltip" ax-tooltip="Help"' },
    option: { name: 'ax-tooltip', value: 'Stores', check: isDescribed('button', 'Stores') },
  },
  {
    ...onAnyElement('input', undefined, { required: 'false' }, '<input name="firstName">'),
    works: has('input', 'aria-label', 'First name'),
    shares: { input: 'ax-enhance="input"', select: 'ax-enhance="input"' },
    option: { name: 'ax-required', value: 'true', check: has('input', 'aria-required', 'true') },
  },
];
