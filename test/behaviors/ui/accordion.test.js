import { Idiomorph } from '../../../node_modules/idiomorph/dist/idiomorph.esm.js';
import { reveal } from '../../../src/core/contracts/reveal.ts';
import { violationsIn } from '../../support/axe.js';
import {
  click,
  errors,
  expect,
  isVisible,
  mount,
  press,
  record,
  settle,
} from '../../support/page.js';

const item = (name, content = `<p>${name}</p>`, attributes = '') =>
  `<div class="ux-accordion__item" ${attributes}><button class="ux-accordion__header">${name}</button><div class="ux-accordion__content">${content}</div></div>`;
const accordion = (options, content = item('a') + item('b') + item('c')) =>
  `<div ux-enhance="accordion" ${options}>${content}</div>`;
const headers = (root) => [...root.querySelectorAll('[gx-accordion-header]')];
const shown = (root) =>
  [...root.querySelectorAll('p')]
    .filter((p) => isVisible(p) && !p.closest('details:not([open])'))
    .map((p) => p.textContent)
    .join('');

describe('an accordion', () => {
  it('opens several sections, or one when single, and tells of each', async () => {
    const root = await mount(`<form>${accordion('')}</form>`);
    const events = record(root, 'ux:change');
    for (const index of [0, 2, 1, 0]) await click(headers(root)[index]);
    expect(shown(root)).to.equal('bc');
    const first = root.querySelector('.ux-accordion__item');
    expect(events.pop().detail).to.eql({ index: 0, item: first, action: 'close' });
    first.parentElement.setAttribute('ux-single', '');
    await click(headers(root)[0]);
    expect(shown(root)).to.equal('a');
  });

  it('is toggled from outside, unless the change is cancelled', async () => {
    const root = await mount(
      `${accordion('id="a"')}<button ux-toggles="#a" ux-index="1">x</button>`,
    );
    await click(root.lastChild);
    expect([shown(root), root.lastChild.getAttribute('aria-expanded')]).to.eql(['b', 'true']);
    root.addEventListener('ux:before-change', (event) => event.preventDefault());
    await click(root.lastChild);
    expect(shown(root)).to.equal('b');
  });

  it('never drives the accordion around it', async () => {
    const inner = accordion('ux-single', item('x') + item('y'));
    const root = await mount(accordion('ux-single', item('a', inner, 'ux-open') + item('b')));
    await click(headers(root)[2]);
    expect(shown(root)).to.equal('y');
    headers(root)[2].focus();
    await press('ArrowDown');
    expect(document.activeElement.textContent).to.equal('x');
  });

  it('reveals content, however deep', async () => {
    const root = await mount(accordion('', item('a') + item('b', accordion('', item('x')))));
    reveal(root.querySelectorAll('p')[1]);
    expect(shown(root)).to.equal('x');
  });

  const shapes = {
    'marked items': (name) => item(name),
    'buttons in headings': (name) => `<div><h3><button>${name}</button></h3><p>${name}</p></div>`,
    'plain elements': (name) => `<div><div>${name}</div><p>${name}</p></div>`,
    'headings without items': (name) => `<h3><button>${name}</button></h3><p>${name}</p>`,
    details: (name) => `<details><summary>${name}</summary><p>${name}</p></details>`,
  };
  for (const [name, section] of Object.entries(shapes)) {
    it(`works by keyboard from ${name}`, async () => {
      const root = await mount(
        `<gx-accordion single>${section('a')}${section('b')}</gx-accordion>`,
      );
      headers(root)[0].focus();
      await press('Enter');
      expect(shown(root)).to.equal('a');
      await press('End', 'Space');
      expect(shown(root)).to.equal('b');
      expect(await violationsIn(root)).to.eql([]);
    });
  }

  it('follows a details element that the browser opens, as a search in the page does', async () => {
    const root = await mount(accordion('ux-single', shapes.details('a') + shapes.details('b')));
    await click(headers(root)[0]);
    root.querySelectorAll('details')[1].open = true;
    await settle();
    expect(shown(root)).to.equal('b');
  });

  it('keeps one of the details that share a name open', async () => {
    const named = (name) => shapes.details(name).replace('>', ' name="faq">');
    const root = await mount(accordion('', named('a') + named('b') + shapes.details('c')));
    for (const index of [2, 0, 1]) await click(headers(root)[index]);
    expect([shown(root), errors.length]).to.eql(['bc', 0]);
    await click(headers(root)[0]);
    expect(shown(root)).to.equal('ac');
  });

  it('keeps two accordions apart whose details share a name', async () => {
    const one = (name) => accordion('', shapes.details(name).replace('>', ' name="faq">'));
    const root = await mount(one('a') + one('b'));
    for (const header of root.querySelectorAll('summary')) await click(header);
    expect([root.querySelectorAll('details[open]').length, errors.length]).to.eql([2, 0]);
  });

  it('lets a script close or open a details element, and not a morph', async () => {
    const html = accordion('', shapes.details('a'));
    const root = await mount(html);
    await click(headers(root)[0]);
    Idiomorph.morph(root, html, { morphStyle: 'innerHTML' });
    await settle();
    expect(shown(root)).to.equal('a');
    for (const open of [false, true]) {
      root.querySelector('details').open = open;
      await settle();
      expect(shown(root)).to.equal(open ? 'a' : '');
      if (!open) await click(headers(root)[0]);
    }
  });

  it('leaves hidden what the page hides within a section', async () => {
    const hidden = '<p hidden>x</p><p style="display: none">y</p>';
    const root = await mount(
      accordion(
        '',
        `<details><summary>A</summary>${hidden}</details>
        <div><button>B</button><p>b</p>${hidden}</div><div><button>C</button>${hidden}</div>`,
      ),
    );
    for (const header of headers(root)) await click(header);
    expect(shown(root)).to.equal('bxy');
  });

  it('keeps bare text and bullets in a details element off its edge', async () => {
    const root = await mount(
      accordion('', '<details open><summary>A</summary>Text<ul><li>b</li></ul></details>'),
    );
    const range = document.createRange();
    range.selectNode(headers(root)[0].nextSibling);
    const [edge, header, text, bulleted] = [
      root,
      headers(root)[0],
      range,
      root.querySelector('li'),
    ].map((node) => node.getBoundingClientRect().left);
    expect([header - edge, text - edge, bulleted > text]).to.eql([1, 17, true]);
  });

  it('opens for a link to its content, also the second time', async () => {
    const root = await mount(
      `<a href="#deep">Go</a>${accordion('', item('a', '<p id="deep">a</p>'))}`,
    );
    try {
      await click(root.firstChild);
      await click(headers(root)[0]);
      expect(shown(root)).to.equal('');
      await click(root.firstChild);
      expect(shown(root)).to.equal('a');
    } finally {
      history.replaceState(null, '', location.href.split('#')[0]);
    }
  });
});
