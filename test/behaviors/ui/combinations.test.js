import { click, errors, expect, isVisible, mount, press, record } from '../../support/page.js';
import { $, focused, inBothForms, isOnTop } from './overlay-support.js';

const ITEMS = '<button id="a">A</button><button id="b" role="menuitemcheckbox">B</button>';
const MENU = `<div id="list">${ITEMS}</div>`;

/** Two behaviors that each insist on their own value of an attribute are reported. */
async function mountQuietly(mountIn, html) {
  const root = await mountIn(html);
  expect(errors.map(String)).to.eql([]);
  return root;
}

inBothForms('components that work together', (mount) => {
  it('let a trigger close the alert around it, and another show it again', async () => {
    await mount(`<div id="it" ux-enhance="alert">Saved <button id="close" ux-closes>OK</button></div>
      <button id="again" ux-opens="#it">Again</button>`);
    await click($('#close'));
    expect(isVisible($('#it'))).to.equal(false);
    await click($('#again'));
    expect(isVisible($('#it'))).to.equal(true);
  });

  it("toggle once when a dropdown's own button is also its trigger", async () => {
    await mountQuietly(
      mount,
      `<div id="it" ux-enhance="dropdown"><button id="t" ux-toggles="#it">Open</button>${MENU}</div>`,
    );
    for (const open of [true, false]) {
      await click($('#t'));
      expect([isVisible($('#a')), $('#t').getAttribute('aria-expanded')]).to.eql([open, `${open}`]);
    }
  });

  it('make one menu of a menu in a dropdown', async () => {
    const root = await mountQuietly(
      mount,
      `<div ux-enhance="dropdown"><button id="t">Open</button><div ux-enhance="menu">${ITEMS}</div></div>`,
    );
    const choices = record(root, 'ux:select');
    $('#t').focus();
    await press('Enter', 'ArrowDown', 'Enter');
    expect([focused(), choices.length, $('#b').getAttribute('aria-checked')]).to.eql([
      'b',
      1,
      'true',
    ]);
  });

  for (const opener of [
    '<div id="t" ux-enhance="avatar" ux-name="Ada King"></div>',
    '<gx-tooltip content="More"><button id="t">Open</button></gx-tooltip>',
  ]) {
    it(`open a dropdown from ${opener}`, async () => {
      await mountQuietly(mount, `<div ux-enhance="dropdown">${opener}${MENU}</div>`);
      await click($('#t'));
      expect(isVisible($('#a'))).to.equal(true);
    });
  }

  it('open a modal that is written in a hidden panel, and nothing else of the panel', async () => {
    await mount(`<div hidden><p id="rest">Rest</p><div id="m" ux-enhance="modal">${MENU}</div></div>
      <button id="t" ux-opens="#m">Open</button>`);
    const top = $('#t').offsetTop;
    await click($('#t'));
    expect([isOnTop($('#a')), focused(), isVisible($('#rest')), $('#t').offsetTop]).to.eql([
      true,
      'a',
      false,
      top,
    ]);
  });
});

describe('<gx-button> as a trigger', () => {
  it('toggles once for Space', async () => {
    await mount('<gx-button id="t" ux-toggles="#it">A</gx-button><gx-alert id="it">B</gx-alert>');
    $('#t').focus();
    await press('Space');
    expect(isVisible($('#it'))).to.equal(false);
  });

  it('is out of the tab order while it is disabled', async () => {
    await mountQuietly(mount, '<gx-button id="t" disabled ux-opens="#m">A</gx-button>');
    expect($('#t').tabIndex).to.equal(-1);
  });
});

describe('a tag with a text overlay', () => {
  for (const name of ['tooltip', 'popover']) {
    it(`keeps its own look under a ${name}`, async () => {
      await mountQuietly(
        mount,
        `<gx-button id="t" ux-enhance="${name}" ux-content="Help" ux-bg="navy" ux-size="xs">A</gx-button>`,
      );
      await click($('#t'));
      const surface = $('[gx-popup]');
      expect([$('#t').offsetHeight, getComputedStyle(surface).backgroundColor]).to.eql([
        40,
        'rgb(0, 0, 128)',
      ]);
    });
  }
});
