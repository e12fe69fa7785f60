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

const tabsIn = (root) => [...root.querySelectorAll('[role=tab]')];
const shown = (root) => [...root.querySelectorAll('p')].filter(isVisible).map((p) => p.textContent);
const kit = (options = '', panels = '<p>a</p><p>b</p><p>c</p>') =>
  `<div id="t" ux-enhance="tabs" ux-tabs="A, B, C" ${options}>${panels}</div>`;

describe('tabs', () => {
  it('select with the arrows, Home and End, and are one tab stop', async () => {
    const root = await mount(kit());
    tabsIn(root)[0].focus();
    const seen = [];
    for (const key of ['ArrowRight', 'End', 'ArrowRight', 'ArrowLeft', 'ArrowDown', 'Home']) {
      await press(key);
      seen.push(...shown(root));
    }
    expect(seen.join('')).to.equal('bcacca');
    await press('Tab');
    expect(document.activeElement.textContent).to.equal('a');
  });

  it('follow the direction of the text, and skip a disabled tab', async () => {
    const root = await mount(kit('dir="rtl"', '<p>a</p><p data-disabled>b</p><p>c</p>'));
    tabsIn(root)[0].focus();
    await press('ArrowLeft');
    expect(shown(root)).to.eql(['c']);
  });

  it('wait for Enter when activation is manual, and use up and down when vertical', async () => {
    const root = await mount(kit('ux-activation="manual" ux-orientation="vertical"'));
    tabsIn(root)[0].focus();
    await press('ArrowDown');
    expect(shown(root)).to.eql(['a']);
    await press('Enter');
    expect(shown(root)).to.eql(['b']);
  });

  it('tell of a change once in each vocabulary, and can be kept from it', async () => {
    const root = await mount(kit('nx-tabs'));
    const events = [record(root, 'ux:change'), record(root, 'nx:tab-change')];
    const tab = tabsIn(root)[1];
    await click(tab);
    await click(tab);
    const detail = { index: 1, name: 'B', tab, panel: root.querySelectorAll('p')[1] };
    expect(events.flat().map((event) => event.detail)).to.eql([detail, detail]);
    root.addEventListener('ux:before-change', (event) => event.preventDefault());
    await click(tabsIn(root)[2]);
    expect(shown(root)).to.eql(['b']);
  });

  it('are selected from outside, by name before index', async () => {
    const root = await mount(`<gx-tabs id="t" tabs="2, 1, Last"><p>a</p><p>b</p><p>c</p></gx-tabs>
      <button ux-selects="#t" ux-tab="last">x</button><button ux-selects="#t" ux-index="1">y</button>`);
    await click(root.querySelector('[ux-tab]'));
    expect(shown(root)).to.eql(['c']);
    await click(root.querySelector('[ux-index]'));
    expect(shown(root)).to.eql(['b']);
    expect([root.firstChild.select('2'), root.firstChild.select('none')]).to.eql([true, false]);
    expect(shown(root)).to.eql(['a']);
  });

  it('never drive the tabs around them', async () => {
    const inner = '<div ux-enhance="tabs" ux-tabs="X, Y"><p>x</p><p>y</p></div>';
    const root = await mount(kit('', `<div>${inner}</div><p>b</p><p>c</p>`));
    await click(tabsIn(root)[4]);
    expect(shown(root)).to.eql(['y']);
    await press('ArrowRight');
    expect(shown(root)).to.eql(['x']);
  });

  it('take other components as their panels', async () => {
    const inner = '<gx-tabs tabs="X, Y"><p>x</p><p>y</p></gx-tabs>';
    const root = await mount(kit('', `${inner}<gx-nav><p>b</p></gx-nav><p>c</p>`));
    await click(tabsIn(root)[4]);
    expect(shown(root)).to.eql(['y']);
    await click(tabsIn(root)[1]);
    expect([shown(root), root.querySelector('gx-nav').role, errors]).to.eql([
      ['b'],
      'tabpanel',
      [],
    ]);
  });

  it('show the panel of the first invalid field, and of what is to be revealed', async () => {
    const field = (name) => `<div><p>${name}</p><input aria-label="${name}" required></div>`;
    const root = await mount(`<form>${kit('', `<p>a</p>${field('b')}${field('c')}`)}</form>`);
    root.firstChild.reportValidity();
    expect(shown(root)).to.eql(['b']);
    expect(document.activeElement).to.equal(root.querySelector('input'));
    reveal(root.querySelectorAll('input')[1]);
    expect(shown(root)).to.eql(['c']);
  });

  it('keep the choice and the focus through a morph, until the server makes another', async () => {
    const root = await mount(kit('ux-active="B"'));
    await click(tabsIn(root)[2]);
    tabsIn(root)[2].focus();
    Idiomorph.morph(root, kit('ux-active="B"'), { morphStyle: 'innerHTML' });
    await settle();
    expect([shown(root), document.activeElement.textContent]).to.eql([['c'], 'C']);
    Idiomorph.morph(root, kit('ux-active="0"'), { morphStyle: 'innerHTML' });
    await settle();
    expect(shown(root)).to.eql(['a']);
  });

  it('read data-disabled="false" as enabled, and refuse a hidden tab', async () => {
    const root = await mount(`${kit('', '<p>a</p><p data-disabled="false">b</p><p>c</p>')}
      <gx-tabs><div><button>X</button><button hidden>Y</button></div><p>x</p><p>y</p></gx-tabs>`);
    await click(tabsIn(root)[1]);
    expect([shown(root), root.lastChild.select('Y')]).to.eql([['b', 'x'], false]);
  });

  it('show the panel that a link leads to, also the second time', async () => {
    const root = await mount(`<a href="#deep">Go</a>${kit('', '<p>a</p><p id="deep">b</p>')}`);
    try {
      await click(root.firstChild);
      await click(tabsIn(root)[0]);
      expect(shown(root)).to.eql(['a']);
      await click(root.firstChild);
      expect(shown(root)).to.eql(['b']);
    } finally {
      history.replaceState(null, '', location.href.split('#')[0]);
    }
  });

  // By its box, since a hit test in WebKitGTK finds the scrolled list, and not the tab in it.
  function isInList(tab) {
    const [box, list] = [tab, tab.parentNode].map((node) => node.getBoundingClientRect());
    return box.left >= list.left - 1 && box.right <= list.right + 1;
  }

  for (const dir of ['ltr', 'rtl']) {
    it(`bring the selected tab into a list that scrolls (${dir})`, async () => {
      const root = await mount(kit(`dir="${dir}" ux-active="C" style="width: 80px"`));
      expect(tabsIn(root).map(isInList)).to.eql([false, false, true]);
      root.firstChild.setAttribute('ux-active', 'A');
      await settle();
      expect(tabsIn(root).map(isInList)).to.eql([true, false, false]);
    });
  }

  const shapes = {
    'ARIA roles': `<div nx-tabs><div role="tablist"><button role="tab" aria-controls="pa">A</button><button role="tab" aria-controls="pb">B</button></div>
      <p role="tabpanel" id="pb" hidden>b</p><p role="tabpanel" id="pa">a</p></div>`,
    'roles in order': `<div nx-tabs><div role="tablist"><span role="tab">A</span><span role="tab">B</span></div>
      <p role="tabpanel">a</p><p role="tabpanel">b</p></div>`,
    'a tab list, whatever the entry says': `<div nx-tabs="settings"><div role="tablist"><button>A</button><button>B</button></div><p>a</p><p>b</p></div>`,
    'tabs without a list': `<div nx-tabs><button role="tab">A</button><button role="tab">B</button><p role="tabpanel">a</p><p role="tabpanel">b</p></div>`,
    'links to ids elsewhere': `<ul nx-tabs><li><a href="#4.1">A</a></li><li><a href="#4.2">B</a></li></ul><p id="4.1">a</p><p id="4.2">b</p>`,
    'data attributes': `<form nx-tabs><div><button data-tab="a">A</button><button data-tab="b">B</button></div><p data-panel="b">b</p><p data-panel="a">a</p></form>`,
    'bare buttons': `<div class="nav-tabs"><nav><button>A</button><button>B</button></nav><div><p>a</p><p>b</p></div></div>`,
    'panels that the server hid': `<style>.hidden { display: none }</style><div nx-tabs><div><button>A</button><button>B</button></div>
      <p>a</p><p class="hidden" style="display: none">b</p></div>`,
    'titled panels': `<gx-tabs><p data-title="A">a</p><p data-title="B">b</p></gx-tabs>`,
  };
  for (const [name, html] of Object.entries(shapes)) {
    it(`work from ${name}`, async () => {
      const root = await mount(html);
      expect(shown(root)).to.eql(['a']);
      await click(tabsIn(root)[1]);
      expect([shown(root), location.hash]).to.eql([['b'], '']);
      tabsIn(root)[1].focus();
      await press('ArrowLeft');
      expect(shown(root)).to.eql(['a']);
      const found = await violationsIn(root);
      // A paragraph keeps these examples short, and is not a usual panel.
      expect(found.filter((line) => !line.startsWith('aria-allowed-role: <p'))).to.eql([]);
    });
  }

  it("move the page's own active class, and start from it", async () => {
    const root =
      await mount(`<div nx-tabs><div><button>A</button><button class="active">B</button></div>
      <p class="tab-pane">a</p><p class="tab-pane active">b</p></div>`);
    expect(shown(root)).to.eql(['b']);
    await click(tabsIn(root)[0]);
    expect([...root.querySelectorAll('.active')].map((node) => node.textContent)).to.eql([
      'A',
      'a',
    ]);
  });

  it('share one panel, which is named by the selected tab', async () => {
    const root = await mount(
      '<div nx-tabs><div><button>A</button><button>B</button></div><p role="tabpanel">a</p></div>',
    );
    await click(tabsIn(root)[1]);
    expect(shown(root)).to.eql(['a']);
    expect(root.querySelector('p').getAttribute('aria-labelledby')).to.equal(tabsIn(root)[1].id);
  });
});
