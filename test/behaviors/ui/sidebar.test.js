import { violationsIn } from '../../support/axe.js';
import {
  click,
  expect,
  isVisible,
  mount,
  mouse,
  press,
  record,
  settle,
} from '../../support/page.js';

async function sidebarWith(options) {
  const root = await mount(`<button ux-toggles="#side">Menu</button>
    <aside id="side" ux-enhance="sidebar" ${options}><a href="/a">A</a><a href="/b">B</a></aside>`);
  return { root, button: root.firstChild, sidebar: root.lastChild };
}

describe('a sidebar', () => {
  it('is toggled, tells of it, and can be kept open', async () => {
    const { root, button, sidebar } = await sidebarWith('ux-collapsed');
    const opened = record(root, 'ux:open');
    expect(isVisible(sidebar)).to.equal(false);
    await click(button);
    root.addEventListener('ux:before-close', (event) => event.preventDefault());
    await click(button);
    expect([isVisible(sidebar), opened.length, button.ariaExpanded]).to.eql([true, 1, 'true']);
  });

  it('leaves the headings of a modal within it as they are elsewhere', async () => {
    const modal = '<gx-modal title="New"><h3>Details</h3></gx-modal>';
    const root = await mount(`${modal}<gx-sidebar><h2>Projects</h2>${modal}</gx-sidebar>`);
    const looks = [...root.querySelectorAll('h2, h3')].map((heading) => {
      const { textTransform, fontSize, padding } = getComputedStyle(heading);
      return `${textTransform} ${fontSize} ${padding}`;
    });
    expect(looks.slice(3)).to.eql(looks.slice(0, 2));
    expect(looks[2]).to.contain('uppercase');
  });

  for (const [open, close] of [
    ['<gx-sidebar>', '</gx-sidebar>'],
    ['<nav ux-enhance="nav">', '</nav>'],
  ]) {
    it(`leaves the lists, links and navs of a modal in ${open} as they are elsewhere`, async () => {
      const content = `<ul><li><a href="/help" aria-current="true">Help</a><ol><li>One</li></ol></li></ul>
        <gx-nav><ul><li><a href="/terms">Terms</a></li></ul></gx-nav>`;
      for (const modal of [
        `<gx-modal title="New">${content}</gx-modal>`,
        `<div ux-enhance="modal" ux-title="New">${content}</div>`,
      ]) {
        const root = await mount(modal + open + modal + close);
        const [outside, inside] = [...root.querySelectorAll('dialog')].map((dialog) =>
          [...dialog.querySelectorAll('ul, ol, a')].map((element) => {
            const style = getComputedStyle(element);
            const { display, listStyleType, padding, margin, color, backgroundColor } = style;
            return [display, listStyleType, padding, margin, color, backgroundColor].join();
          }),
        );
        expect(outside).to.have.length(5);
        expect(inside).to.eql(outside);
      }
    });
  }

  it('opens above the page below its breakpoint, and holds the focus', async () => {
    const { root, button, sidebar } = await sidebarWith('ux-breakpoint="5000"');
    expect(isVisible(sidebar)).to.equal(false);
    await click(button);
    await press('Tab', 'Tab');
    expect(document.activeElement.textContent).to.equal('A');
    expect(await violationsIn(root)).to.eql([]);
    await press('Escape');
    expect([isVisible(sidebar), document.activeElement]).to.eql([false, button]);
    await click(button);
    await mouse('click', [innerWidth - 50, 200]);
    expect(isVisible(sidebar)).to.equal(false);
  });

  it('gives the page back when there is room again', async () => {
    const { button, sidebar } = await sidebarWith('ux-breakpoint="5000"');
    await click(button);
    sidebar.setAttribute('ux-breakpoint', '100');
    await settle();
    expect([isVisible(sidebar), getComputedStyle(sidebar).position]).to.eql([true, 'static']);
    expect(getComputedStyle(document.body).overflowY).to.equal('visible');
  });

  it('scrolls, and does not squeeze links of several lines', async () => {
    const links = `<a href="/a">${'word '.repeat(30)}</a>`.repeat(5);
    const root = await mount(`<gx-sidebar style="height: 200px">${links}</gx-sidebar>`);
    const link = root.querySelector('a');
    expect(link.scrollHeight).to.equal(link.clientHeight);
  });
});
