const texts = (t, selector) =>
  t
    .$$(selector)
    .filter(t.isVisible)
    .map((node) => node.textContent);
const shows =
  (selector, ...expected) =>
  (t) =>
    t.expect(texts(t, selector)).to.eql(expected);
const sticksAt = (top) => (t) => {
  const style = getComputedStyle(t.$('#it'));
  t.expect([style.position, style.top]).to.eql(['sticky', top]);
};
const named = (selector, name) => (t) =>
  t.expect(t.$(selector).getAttribute('aria-label')).to.equal(name);

const links = '<a href="/">Home</a> <a href="/shop">Shop</a>';
const tabs =
  '<ul><li><a href="#one">One</a></li><li><a href="#two">Two</a></li></ul><p id="one">First</p><p id="two">Second</p>';
const pager = ['prev', 1, 2, 3, 'next']
  .map((page) => `<button type="button" data-page="${page}">${page}</button>`)
  .join(' ');
const spy = '<a href="#one">One</a> <a href="#two">Two</a>';
const spied = '<section id="one">First</section><section id="two">Second</section>';
const menu = (name, text) =>
  `<button data-${name}-trigger>${text}</button><div data-${name}-menu>${links}</div>`;
const opens = {
  passing: true,
  act: (t) => t.click(t.$('button')),
  check: shows('a', 'Home', 'Shop'),
};
const isClosed = (t) => {
  shows('a')(t);
  t.expect(t.$('button').getAttribute('aria-expanded')).to.equal('false');
};

/** Answers no to the browser's questions while `action` runs, and returns them. */
async function questionsDuring(action) {
  const { confirm } = window;
  const questions = [];
  window.confirm = (question) => void questions.push(question);
  await action().finally(() => (window.confirm = confirm));
  return questions;
}
const asksOnKey = (question) => async (t) =>
  t.expect(await questionsDuring(() => t.press('g'))).to.eql([question]);
const keyedLink = '<a href="#left" nx-shortcut="g">Leave</a>';

const RECENT = '/test/behaviors/nav/recent.html';
const emptyMenu = '<button data-dropdown-trigger>Recent</button><ul data-dropdown-menu></ul>';
const fetches = (text) => async (t) => {
  await t.click(t.$('button'));
  await t.until(() => t.expect(t.$('ul').textContent).to.include(text));
  await t.settle();
  await t.press('Escape');
};

export default [
  {
    name: 'nav',
    attribute: `<nav nx-nav nx-nav-active-class="here">${links}</nav>`,
    element: `<gx-nav nav-active-class="here">${links}</gx-nav>`,
    works: shows('.here[aria-current=page]', 'Home'),
    option: { name: 'nx-nav-active-class', value: 'now', check: shows('.now:not(.here)', 'Home') },
  },
  {
    name: 'tabs',
    attribute: `<div nx-tabs nx-tabs-orientation="horizontal">${tabs}</div>`,
    element: `<gx-tabs orientation="horizontal">${tabs}</gx-tabs>`,
    works: shows('[aria-selected=true],p', 'One', 'First'),
    option: {
      name: 'nx-tabs-orientation',
      elementName: 'orientation',
      value: 'vertical',
      check: shows('[aria-orientation=vertical]', 'OneTwo'),
      bad: 'diagonal',
    },
    state: {
      act: (t) => t.click(t.$$('a')[1]),
      check: shows('[aria-selected=true],p', 'Two', 'Second'),
    },
  },
  {
    name: 'breadcrumb',
    attribute: '<nav nx-breadcrumb="hierarchical" nx-breadcrumb-root-label="Start"></nav>',
    element: '<gx-breadcrumb breadcrumb="hierarchical" root-label="Start"></gx-breadcrumb>',
    works: shows('[aria-current=page]', 'Start'),
    option: {
      name: 'nx-breadcrumb-root-label',
      elementName: 'root-label',
      value: 'Top',
      check: shows('li', 'Top'),
    },
  },
  {
    name: 'pagination',
    attribute: `<nav nx-pagination nx-pagination-page="1">${pager}</nav>`,
    element: `<gx-pagination page="1">${pager}</gx-pagination>`,
    works: shows('[aria-current=page],:disabled', 'prev', '1'),
    option: {
      name: 'nx-pagination-page',
      elementName: 'page',
      value: '3',
      check: shows('[aria-current=page],:disabled', '3', 'next'),
      bad: 'first',
    },
    state: {
      act: (t) => t.click(t.$('[data-page=next]')),
      check: shows('[aria-current=page],:disabled', '2'),
    },
  },
  {
    name: 'scroll-spy',
    attribute: `<nav nx-scroll-spy nx-scroll-spy-threshold="0.3">${spy}</nav>${spied}`,
    element: `<gx-scroll-spy threshold="0.3">${spy}</gx-scroll-spy>${spied}`,
    works: shows('.nx-active[aria-current]', 'One'),
    option: {
      name: 'nx-scroll-spy-threshold',
      elementName: 'threshold',
      value: '1',
      check: (t) => t.expect(t.genx.getConfig(t.root.firstChild).threshold).to.equal(1),
      bad: '2',
    },
  },
  {
    name: 'sticky',
    attribute: '<div id="it" nx-sticky nx-sticky-top="8">Title</div>',
    element: '<gx-sticky id="it" top="8">Title</gx-sticky>',
    works: sticksAt('8px'),
    option: {
      name: 'nx-sticky-top',
      elementName: 'top',
      value: '2rem',
      check: sticksAt('32px'),
      bad: 'high',
    },
  },
  {
    name: 'mobile',
    attribute: `<div nx-mobile nx-mobile-breakpoint="5000">${menu('mobile', '☰')}</div>`,
    element: `<gx-mobile-menu breakpoint="5000">${menu('mobile', '☰')}</gx-mobile-menu>`,
    works(t) {
      isClosed(t);
      named('button', 'Menu')(t);
    },
    option: {
      name: 'nx-mobile-breakpoint',
      elementName: 'breakpoint',
      value: '100',
      check: shows('a,button', 'Home', 'Shop'),
      bad: 'wide',
    },
    state: opens,
  },
  {
    name: 'dropdown',
    attribute: `<div nx-dropdown nx-dropdown-placement="bottom-start">${menu('dropdown', 'Go')}</div>`,
    element: `<gx-dropdown placement="bottom-start">${menu('dropdown', 'Go')}</gx-dropdown>`,
    works: isClosed,
    option: {
      name: 'nx-dropdown-placement',
      elementName: 'placement',
      value: 'top-end',
      check: (t) => t.expect(t.genx.getConfig(t.root.firstChild).placement).to.equal('top-end'),
      bad: 'under',
    },
    state: opens,
  },
  {
    name: 'dropdown-content',
    attribute: `<div nx-dropdown nx-dropdown-src="${RECENT}">${emptyMenu}</div>`,
    element: `<gx-dropdown src="${RECENT}">${emptyMenu}</gx-dropdown>`,
    works: isClosed,
    option: {
      name: 'nx-dropdown-src',
      elementName: 'src',
      value: '/test/behaviors/include/price.html',
      check: fetches('29.99'),
    },
    state: {
      act: fetches('Order 7'),
      check: (t) => t.expect(t.$$('a').map((link) => link.text)).to.eql(['Order 7']),
    },
  },
  {
    // A shortcut belongs to a link, and so is an attribute in both forms.
    name: 'confirm with shortcut',
    attribute: `<nav nx-confirm="Leave?">${keyedLink}</nav>`,
    element: `<gx-nav confirm="Leave?">${keyedLink}</gx-nav>`,
    works: asksOnKey('Leave?'),
    option: { name: 'nx-confirm', value: 'Sure?', check: asksOnKey('Sure?') },
  },
];
