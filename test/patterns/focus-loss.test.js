import { $, clickAt, focused, inBothForms } from '../behaviors/ui/overlay-support.js';
import { click, expect, mount, press, settle, type } from '../support/page.js';

const field = (id) => `<input id="${id}" aria-label="${id}" value="5" fx-format="currency">`;
const FIELDS = field('a') + field('b') + field('c');
const kit = (name) => `<div ux-enhance="${name}" ux-open>${FIELDS}</div>`;

/** What any page may do: each step of leaving a field changes the markup around it. */
function renderOnLeaving(root) {
  for (const name of ['change', 'blur', 'focusout'])
    root.addEventListener(name, ({ target }) => target.toggleAttribute('data-left'), true);
}

function keepsTheFocus(open) {
  beforeEach(async () => {
    renderOnLeaving(await open());
    await click($('#a'));
  });

  it('lets a click move the focus', async () => {
    await type('1');
    await click($('#b'));
    const left = $('#a').value;
    await type('7');
    expect([focused(), $('#a').value, $('#b').value.includes('7')]).to.eql(['b', left, true]);
  });

  it('lets Tab go round in both directions', async () => {
    const seen = [];
    for (const key of ['Tab', 'Tab', 'Tab', 'Shift+Tab', 'Shift+Tab']) {
      await type('1');
      await press(key);
      seen.push(focused());
    }
    expect(seen).to.eql(['b', 'c', 'a', 'c', 'b']);
  });

  it('leaves the focus where a script put it down', async () => {
    $('#a').blur();
    await settle();
    expect(focused()).not.to.equal('a');
  });

  it('lets the focus leave a field that goes as it is left', async () => {
    $('#a').addEventListener('blur', ({ target }) => (target.hidden = true));
    await click($('#c'));
    expect(focused()).to.equal('c');
  });
}

for (const name of ['modal', 'drawer']) {
  inBothForms(`a ${name} that renders on blur`, (mount) => keepsTheFocus(() => mount(kit(name))));
}

for (const [name, html] of Object.entries({
  'an ax modal': `<div ax-enhance="modal">${FIELDS}</div>`,
  'an ax focus trap': `<div ax-enhance="focus" ax-trap="true">${FIELDS}</div><button>After</button>`,
})) {
  describe(`${name} that renders on blur`, () => keepsTheFocus(() => mount(html)));
}

describe('a mobile menu that renders on blur', () => {
  keepsTheFocus(async () => {
    const root = await mount(
      `<nav nx-mobile><button id="open">Menu</button><ul><li>${FIELDS}</li></ul></nav>`,
    );
    await click($('#open'));
    return root;
  });
});

describe('the focus in a modal', () => {
  beforeEach(async () => {
    await mount(kit('modal'));
    await click($('#b'));
  });

  for (const [what, change] of Object.entries({
    moved: (input) => input.parentNode.append(input),
    replaced: (input) => input.replaceWith(input.cloneNode()),
  })) {
    it(`returns to a field that was ${what}`, async () => {
      change($('#b'));
      await settle();
      expect(focused()).to.equal('b');
    });
  }
});

describe('the focus on a tab', () => {
  beforeEach(async () => {
    const root = await mount(
      `<div ux-enhance="tabs" ux-tabs="One, Two"><p>${field('a')}</p><p>Two</p></div>`,
    );
    renderOnLeaving(root);
    await click($('[role=tab]'));
  });

  it('moves on to a field', async () => {
    await click($('#a'));
    expect(focused()).to.equal('a');
  });

  it('is not taken back after a click on nothing', async () => {
    await clickAt([400, 500]);
    expect(document.activeElement.localName).to.equal('body');
  });
});
