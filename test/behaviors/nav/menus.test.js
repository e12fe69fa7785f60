import { click, expect, isVisible, mount, press, record, settle } from '../../support/page.js';

const isLocked = () => getComputedStyle(document.body).overflowY === 'hidden';

async function openMobile(options = '') {
  const root = await mount(`<div nx-mobile ${options}><button data-mobile-trigger>Menu</button>
    <nav data-mobile-menu style="display:flex"><a href="/a">A</a><a href="/b">B</a></nav></div><p>Outside</p>`);
  root.addEventListener('click', (event) => event.preventDefault());
  const [button, menu, link, outside] = ['button', 'nav', 'a', 'p'].map((tag) =>
    root.querySelector(tag),
  );
  expect(isVisible(menu)).to.equal(false);
  await click(button);
  return { root, button, menu, link, outside };
}

describe('a mobile menu', () => {
  it('holds the focus and the page until Escape', async () => {
    const { button, menu, link } = await openMobile();
    expect([document.activeElement, isLocked()]).to.eql([link, true]);
    await press('Tab', 'Tab');
    expect(document.activeElement).to.equal(link);
    await press('Escape');
    expect([isVisible(menu), document.activeElement, isLocked()]).to.eql([false, button, false]);
  });

  for (const place of ['button', 'link', 'outside']) {
    it(`closes on a click on the ${place}`, async () => {
      const parts = await openMobile();
      await click(parts[place]);
      expect([isVisible(parts.menu), isLocked()]).to.eql([false, false]);
    });
  }

  it('stays open, and lets the page scroll, when told to', async () => {
    const off = ['preventScroll', 'closeOnClick', 'closeOnOutsideClick'];
    const { menu, link, outside } = await openMobile(
      off.map((name) => `nx-mobile-${name}="false"`).join(' '),
    );
    await click(link);
    await click(outside);
    expect([isVisible(menu), isLocked()]).to.eql([true, false]);
  });

  it('shows the menu when a wrapper of the button is hidden', async () => {
    const root = await mount(`<div nx-mobile><p style="display:none"><button>Menu</button></p>
      <nav data-mobile-menu><a href="/a">A</a></nav></div>`);
    expect(isVisible(root.querySelector('a'))).to.equal(true);
  });

  it('closes, and frees the page, when all of it is hidden', async () => {
    const { root, menu } = await openMobile();
    root.firstChild.style.display = 'none';
    await settle();
    expect(isLocked()).to.equal(false);
    root.firstChild.style.display = '';
    await settle();
    expect(isVisible(menu)).to.equal(false);
  });

  it("shows the menu when the page's CSS hides the button", async () => {
    const root = await mount(
      '<gx-mobile-menu><button style="display:none">Menu</button><nav><a href="/a">A</a></nav></gx-mobile-menu>',
    );
    expect(isVisible(root.querySelector('a'))).to.equal(true);
  });
});

for (const name of ['mobile', 'dropdown']) {
  it(`the button of nx-${name} leaves Enter in a field to submit the form`, async () => {
    const root =
      await mount(`<form><div nx-${name}><button>Menu</button><p><a href="/a">A</a></p></div>
      <input aria-label="Search"></form>`);
    const submits = record(root, 'submit');
    root.addEventListener('submit', (event) => event.preventDefault());
    root.querySelector('input').focus();
    await press('Enter');
    expect(submits.length).to.equal(1);
  });
}

describe('a dropdown', () => {
  const content = `<button data-dropdown-trigger>Options</button>
    <ul data-dropdown-menu><li><a href="#">Edit</a></li><li><a href="#">Delete</a></li></ul>`;

  for (const hidden of ['style="display:none"', 'class="d-none"', 'class="dropdown-menu"']) {
    it(`shows a menu that the server sent with ${hidden}`, async () => {
      const root = await mount(`<div nx-dropdown>${content.replace('<ul', `<ul ${hidden}`)}</div>
        <style>.dropdown-menu { display: none } .d-none { display: none !important }</style>`);
      await click(root.querySelector('button'));
      expect(document.activeElement.textContent).to.equal('Edit');
      await press('Escape');
      expect(isVisible(root.querySelector('ul'))).to.equal(false);
    });
  }

  for (const [name, item] of Object.entries({
    'a button': '<button>Sign out</button>',
    'a marked submenu': `<div nx-dropdown>${content}</div>`,
  })) {
    it(`opens from its link when the menu holds ${name}`, async () => {
      const root = await mount(`<div nx-dropdown><a href="#">More</a><ul><li>${item}</ul></div>`);
      expect(isVisible(root.querySelector('button'))).to.equal(false);
      await click(root.querySelector('a'));
      expect(document.activeElement === root.querySelector('button')).to.equal(true);
    });
  }

  for (const attributes of ['nx-dropdown', 'nx-dropdown ux-enhance="dropdown"']) {
    it(`opens once and moves by keyboard with ${attributes}`, async () => {
      const root = await mount(`<div ${attributes}>${content}</div>`);
      const opened = record(root, 'ux:open');
      await click(root.querySelector('button'));
      await press('ArrowDown');
      expect([document.activeElement.textContent, opened.length]).to.eql(['Delete', 1]);
      await press('Escape');
      expect([document.activeElement.textContent, isVisible(root.querySelector('ul'))]).to.eql([
        'Options',
        false,
      ]);
    });
  }
});
