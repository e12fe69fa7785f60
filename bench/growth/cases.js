// A case has `markup(size)`, which is started, acted on and removed. One with `work` measures that
// instead: it runs in the page after `prepare`, and both are given the size.
import { fixtures } from '../../test/support/everything.js';

const times = (count, markup) => Array.from({ length: count }, (_, at) => markup(at)).join('');

/** Gives a copy its own ids and names, as the rows of a real page have. */
const copyOf = (html, index) =>
  html.replace(/(\s(?:id|for|name)="|="#)([\w-]+)"/g, `$1$2-${index}"`);

export const fixtureCases = ({ asSiblings }) =>
  fixtures.flatMap((fixture) =>
    ['attribute', 'element'].map((form) => ({
      name: `${fixture.name}, ${form}`,
      markup: (size) =>
        times(size, (index) => {
          const copy = copyOf(fixture[form], index);
          return asSiblings ? copy : `<div>${copy}</div>`;
        }),
    })),
  );

const formOf = (attributes, field) => (size) =>
  `<form ${attributes}>${times(size, (at) => `<div>${field(at)}</div>`)}</form>`;

async function dismissToasts() {
  for (const button of document.querySelectorAll('.ux-toast__close')) {
    button.click();
    await window.growth.settle();
  }
}

const link = (at) => `<a href="/page-${at}">Page ${at}</a>`;
const panel = (at) => `<div data-title="No. ${at}">Text</div>`;

/** One component that grows, where a fixture's case has ever more of them. */
const largeComponents = Object.entries({
  accordion: ['gx-accordion', (at) => `<details><summary>No. ${at}</summary>Text</details>`],
  tabs: ['gx-tabs', panel],
  stepper: ['gx-stepper', panel],
  menu: ['gx-menu', (at) => `<button>Item ${at}</button>`],
  nav: ['gx-nav', link],
  select: ['gx-select', (at) => `<option>Place ${at}</option>`],
  'keyboard list': ['gx-keyboard-nav', (at) => `<p>Item ${at}</p>`],
  'radio group': ['fieldset', (at) => `<gx-radio name="n" value="${at}">No. ${at}</gx-radio>`],
}).map(([name, [tag, item]]) => ({
  name: `one large ${name}`,
  markup: (size) => `<${tag}>${times(size, item)}</${tag}>`,
  actions: ['key', 'click', 'node'],
}));

export const namedCases = [
  {
    name: 'plain HTML, for comparison',
    markup: formOf('', (at) => `<label>Name <input name="n${at}"></label><button>Save</button>`),
  },
  {
    name: 'sibling checkboxes, attribute',
    markup: (size) =>
      times(size, (at) => `<input type="checkbox" ux-enhance="checkbox" ux-label="Box ${at}">`),
  },
  {
    name: 'sibling checkboxes, element',
    markup: (size) => times(size, (at) => `<gx-checkbox label="Box ${at}"></gx-checkbox>`),
  },
  {
    name: 'autosize textareas',
    markup: formOf('', () => '<textarea ux-enhance="textarea" ux-autosize>1\n2\n3\n4</textarea>'),
  },
  {
    name: 'new FormData with formatted fields',
    markup: formOf('', (at) => `<input name="p${at}" fx-format="currency" value="${at}.5">`),
    work() {
      for (let turn = 0; turn < 5; turn++) new FormData(document.forms[0]);
    },
  },
  {
    name: 'ticking all boxes of one model array',
    markup: formOf(
      `bx-scope='{"ids":[]}'`,
      (at) => `<input type="checkbox" bx-model="ids" value="${at}">`,
    ),
    async work() {
      for (const box of window.growth.stage.querySelectorAll('input')) box.click();
      await window.growth.settle();
    },
  },
  {
    name: 'showing toasts',
    markup: () => '<p ux-enhance="badge">1</p>',
    async work(size) {
      for (let at = 0; at < size; at++) void window.UIX.toast(`Saved ${at}`, { duration: 0 });
      await window.genx.rescan(window.growth.stage);
    },
    finish: dismissToasts,
  },
  {
    name: 'dismissing toasts from a script',
    markup: () => '<p ux-enhance="badge">1</p>',
    async prepare(size) {
      for (let at = 0; at < size; at++) void window.UIX.toast(`Saved ${at}`, { duration: 0 });
      await window.genx.rescan(window.growth.stage);
    },
    work: dismissToasts,
  },
  {
    name: 'dismissing toasts from markup',
    markup: (size) =>
      times(size, (at) => `<div ux-enhance="toast" ux-duration="0">No. ${at}</div>`),
    work: dismissToasts,
  },
  {
    name: 'one key in a bx-form',
    markup: formOf(
      'bx-scope="{}" bx-form',
      (at) => `<input name="f${at}" bx-model="f${at}" bx-validate="required" value="a">`,
    ),
    actions: ['key'],
  },
  {
    name: 'one key beside many ux-toggles',
    markup: (size) =>
      `<div bx-scope="{}" style="contain: strict; height: 2em"><input bx-model="q"><b bx-bind="q"></b></div>` +
      times(
        size,
        (at) =>
          `<div><button ux-toggles="#a${at}">More</button><div id="a${at}" ux-enhance="alert">Text</div></div>`,
      ),
    actions: ['key', 'node'],
  },
  {
    name: 'one unrelated node beside many instances',
    markup: (size) => times(size, () => `<p>${times(10, () => '<b ux-enhance="badge">1</b>')}</p>`),
    actions: ['node'],
  },
  ...largeComponents,
];
