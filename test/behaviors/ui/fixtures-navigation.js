const texts = (t, selector) =>
  t
    .$$(selector)
    .filter(t.isVisible)
    .map((node) => node.textContent);
const shows =
  (selector, ...expected) =>
  (t) =>
    t.expect(texts(t, selector)).to.eql(expected);
const selects = (name) => (t) => {
  shows('[role=tab][aria-selected=true]', name)(t);
  shows('[role=tabpanel]', `${name} content`)(t);
};

const panels = '<div>One content</div><div>Two content</div><div>Three content</div>';
const sections = ['One', 'Two']
  .map(
    (name) =>
      `<div class="ux-accordion__item"><button class="ux-accordion__header">${name}</button><div class="ux-accordion__content">${name} content</div></div>`,
  )
  .join('');
const crumbs =
  '<ol><li><a href="/">Home</a></li><li><a href="/shop">Shop</a></li><li>Lamp</li></ol>';
const links = '<a href="/">Home</a><a href="/shop">Shop</a>';

const isSmall = (t) => t.expect(t.$('[gx-ui]').getAttribute('gx-size')).to.equal('sm');
const size = { name: 'ux-size', value: 'sm', check: isSmall, bad: 'vast' };

/** Both forms of a component with these options, each written as `name="value"`. */
const forms = (name, options, content, tag = 'div') => ({
  name: `ui-${name}`,
  attribute: `<${tag} ux-enhance="${name}" ${options.map((option) => `ux-${option}`).join(' ')}>${content}</${tag}>`,
  element: `<gx-${name} ${options.join(' ')}>${content}</gx-${name}>`,
});

export default [
  {
    ...forms('tabs', ['tabs="One, Two, Three"', 'size="md"'], panels),
    works: selects('One'),
    option: size,
    state: { act: (t) => t.click(t.$$('[role=tab]')[1]), check: selects('Two') },
  },
  {
    ...forms('accordion', ['single', 'size="md"'], sections),
    works(t) {
      shows('.ux-accordion__content')(t);
      shows('[aria-expanded=false]', 'One', 'Two')(t);
    },
    option: size,
    state: {
      act: (t) => t.click(t.$$('button')[1]),
      check: shows('.ux-accordion__content', 'Two content'),
    },
  },
  {
    ...forms('breadcrumb', ['separator="/"', 'schema'], crumbs, 'nav'),
    works: shows('li', 'Home', '/Shop', '/Lamp'),
    option: { name: 'ux-separator', value: '·', check: shows('li', 'Home', '·Shop', '·Lamp') },
  },
  {
    ...forms('pagination', ['pages="5"', 'page="2"'], '', 'nav'),
    works: shows('[aria-current=page]', '2'),
    option: { name: 'ux-page', value: '4', check: shows('[aria-current=page]', '4'), bad: '0' },
    state: { act: (t) => t.click(t.$('[rel=next]')), check: shows('[aria-current=page]', '3') },
  },
  {
    ...forms('nav', ['active-class="here"'], links, 'nav'),
    works: shows('.here[aria-current=page]', 'Home'),
    option: { name: 'ux-active-class', value: 'now', check: shows('.now:not(.here)', 'Home') },
  },
  {
    ...forms(
      'sidebar',
      ['size="md"'],
      `<nav>${links}</nav><button ux-closes="[gx-ui=sidebar]">Hide</button>`,
      'aside',
    ),
    works: shows('[aria-current=page]', 'Home'),
    option: size,
    state: { act: (t) => t.click(t.$('button')), check: shows('a') },
  },
  {
    ...forms('stepper', ['steps="One, Two, Three"', 'size="md"'], panels),
    works: shows('[aria-current=step],[role=group]', 'One', 'One content'),
    variants: [
      {
        ...forms(
          'stepper',
          ['steps="One, Two"'],
          '<div><button type="button" data-next>On</button></div><div>Done</div>',
        ),
        name: 'with its own button',
        twin: '',
      },
    ],
    option: size,
    state: {
      act: (t) => t.click(t.$('[data-next]')),
      check: shows('[aria-current=step],[role=group]', 'Two', 'Two content'),
    },
  },
];
