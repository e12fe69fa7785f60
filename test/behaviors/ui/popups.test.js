import { violationsIn } from '../../support/axe.js';
import {
  click,
  expect,
  hover,
  isVisible,
  mount,
  mouse,
  press,
  record,
  settle,
  type,
  until,
} from '../../support/page.js';
import { $, $$, clickAt, focused, inBothForms, isOnTop, openDialogs } from './overlay-support.js';

const ITEMS =
  '<li><a href="#" data-value="e" onclick="return false">Edit</a></li><li><button disabled>Cut</button></li><li><hr></li><li>Copy</li><li><button>Delete</button></li>';
const dropdown = (items = ITEMS) =>
  `<div id="d" ux-enhance="dropdown"><button id="t">Options</button><ul id="list">${items}</ul></div><button id="after">After</button>`;
const CLIPPED = 'overflow:hidden;transform:translateX(20px);height:30px;width:200px';

async function focusAfterEach(...keys) {
  const seen = [];
  for (const key of keys) {
    await press(key);
    seen.push(focused());
  }
  return seen;
}

inBothForms('a dropdown', (mount) => {
  it('follows the menu button keys', async () => {
    await mount(dropdown());
    $('#t').focus();
    expect(
      await focusAfterEach(
        'ArrowDown',
        'ArrowDown',
        'End',
        'ArrowDown',
        'c',
        'Escape',
        'ArrowUp',
        'Tab',
      ),
    ).to.eql(['Edit', 'Copy', 'Delete', 'Edit', 'Copy', 't', 'Delete', 'after']);
    expect(isVisible($('#list'))).to.equal(false);
  });

  it('tells of the choice and closes, unless that is cancelled', async () => {
    const root = await mount(dropdown());
    const choices = record(root, 'ux:select');
    root.addEventListener('ux:select', (event) => event.preventDefault(), { once: true });
    $('#t').focus();
    await press('Enter', ' ');
    expect(isVisible($('#list'))).to.equal(true);
    await press('ArrowDown', 'Enter');
    expect([choices.map(({ detail }) => detail.value), focused(), isVisible($('#list'))]).to.eql([
      ['e', 'Copy'],
      't',
      false,
    ]);
  });

  it('does not submit the form that it is in', async () => {
    const root = await mount(`<form onsubmit="return false">${dropdown()}</form>`);
    const submits = record(root, 'submit');
    await click($('#t'));
    expect(submits).to.eql([]);
  });

  it('escapes a clipping, transformed ancestor', async () => {
    await mount(`<div style="${CLIPPED}">${dropdown()}</div>`);
    await click($('#t'));
    expect(isOnTop($('#list li:last-child'))).to.equal(true);
    expect($('#list').getBoundingClientRect().left).to.be.closeTo(
      $('#t').getBoundingClientRect().left,
      1,
    );
  });

  it("flips and shifts at the viewport's corner", async () => {
    await mount(`<div style="position:fixed;right:0;bottom:0">${dropdown()}</div>`);
    await click($('#t'));
    const { bottom, right } = $('#list').getBoundingClientRect();
    expect(bottom).to.be.below($('#t').getBoundingClientRect().top);
    expect(right).to.be.below(innerWidth);
  });

  it('closes before the modal around it, on Escape and on the backdrop', async () => {
    await mount(`<div id="m" ux-enhance="modal" ux-open>${dropdown()}</div>`);
    for (const dismiss of [() => press('Escape'), () => clickAt([3, 3])]) {
      await click($('#t'));
      expect(isOnTop($('#list'))).to.equal(true);
      await dismiss();
      expect([isVisible($('#list')), openDialogs()]).to.eql([false, ['m']]);
    }
  });

  it('opens a modal, even one in its own menu, which returns the focus to its button', async () => {
    await mount(
      dropdown(
        '<li><button id="item" ux-opens="#m">Rename</button><div id="m" ux-enhance="modal"><input id="name"></div></li>',
      ),
    );
    await click($('#t'));
    await click($('#item'));
    expect([isVisible($('#item')), isOnTop($('#name')), focused()]).to.eql([false, true, 'name']);
    await press('Escape');
    expect(focused()).to.equal('t');
  });

  it('opens submenus sideways, and closes them all with a choice', async () => {
    const root = await mount(
      dropdown(
        '<li><div ux-enhance="dropdown" ux-label="Share"><button>Mail</button><button>Link</button></div></li><li>Copy</li>',
      ),
    );
    $('#t').focus();
    expect(
      await focusAfterEach('Enter', 'ArrowDown', 'ArrowUp', 'ArrowRight', 'ArrowDown'),
    ).to.include.members(['Copy', 'Mail', 'Link']);
    expect(await violationsIn(root)).to.eql([]);
    await press('ArrowLeft');
    expect($$('[gx-popup=open]').length).to.equal(1);
    await press('Enter', 'Enter');
    expect([$$('[gx-popup=open]'), focused()]).to.eql([[], 't']);
  });

  it('is not a menu when it holds fields', async () => {
    await mount(
      dropdown('<li><input id="q" aria-label="Filter"></li><li><button id="go">Go</button></li>'),
    );
    await click($('#t'));
    await type('go');
    expect([$('[role=menu]'), $('#q').value, await focusAfterEach('Tab', 'Tab')]).to.eql([
      null,
      'go',
      ['go', 'after'],
    ]);
    expect(isVisible($('#list'))).to.equal(false);
  });

  it('is toggled by a button elsewhere, which shows its state', async () => {
    await mount(`<button id="far" ux-toggles="#d">Far</button>${dropdown()}`);
    for (const open of [true, false]) {
      await click($('#far'));
      expect([isVisible($('#list')), $('#far').getAttribute('aria-expanded')]).to.eql([
        open,
        `${open}`,
      ]);
    }
  });
});

inBothForms('a menu', (mount) => {
  it('checks one radio item of a group, unless that is cancelled', async () => {
    const root = await mount(
      '<div ux-enhance="menu"><button role="menuitemradio" aria-checked="true">A</button><button role="menuitemradio">B</button></div>',
    );
    const checked = () => $$('[aria-checked=true]').map((item) => item.textContent);
    root.addEventListener('ux:before-change', (event) => event.preventDefault(), { once: true });
    $('[role=menu] button').focus();
    await press('ArrowDown', 'Enter');
    expect(checked()).to.eql(['A']);
    await press('Enter');
    expect(checked()).to.eql(['B']);
  });
});

inBothForms('a popover', (mount) => {
  it('stays open while it is used, and returns the focus on Escape', async () => {
    await mount(
      '<div ux-enhance="popover" ux-title="Note"><button id="t">Open</button><p>Text</p><input id="q"></div>',
    );
    await click($('#t'));
    await press('Tab');
    expect(focused()).to.equal('q');
    await click($('[role=dialog] p'));
    expect(isVisible($('#q'))).to.equal(true);
    await press('Escape');
    expect([isVisible($('#q')), focused()]).to.eql([false, 't']);
  });

  it('opens beside a trigger elsewhere when it has none', async () => {
    await mount(
      '<p style="margin:80px 200px"><button id="far" ux-toggles="#p">Far</button></p><div id="p" ux-enhance="popover"><p>Text</p></div>',
    );
    await click($('#far'));
    expect($('[role=dialog]').getBoundingClientRect().top).to.be.closeTo(
      $('#far').getBoundingClientRect().bottom + 8,
      1,
    );
    await click($('#far'));
    expect(isVisible($('[role=dialog]'))).to.equal(false);
  });

  it('shows a text on hover', async () => {
    await mount(
      '<div ux-enhance="popover" ux-content="<b>Hi</b>" ux-trigger="hover"><button id="t">Open</button></div>',
    );
    await hover($('#t'));
    await until(() => isVisible($('[role=dialog]')));
    expect($('[role=dialog]').textContent).to.equal('<b>Hi</b>');
    await mouse('move', [500, 400]);
    await until(() => !isVisible($('[role=dialog]')));
  });
});

describe('a hidden field before a button', () => {
  const FIELDS = '<input type="hidden" name="_token"><button id="t">Delete</button>';

  it('is not what a tag around the form styles or describes', async () => {
    await mount(
      `<gx-tooltip content="For good"><gx-button><form>${FIELDS}</form></gx-button></gx-tooltip>`,
    );
    expect($('#t').getAttribute('gx-ui')).to.equal('button');
    expect($('#t').getAttribute('aria-describedby')).to.equal($('[role=tooltip]').id);
  });

  it('is not the button of a dropdown', async () => {
    await mount(`<form ux-enhance="dropdown">${FIELDS}<ul><li>All</li></ul></form>`);
    expect($('#t').getAttribute('aria-haspopup')).to.equal('menu');
  });
});

for (const hidden of ['class="d-none"', 'class="unseen"', 'style="display:none"']) {
  it(`a popover shows content that was sent with ${hidden}`, async () => {
    await mount(`<style>.d-none { display: none !important } .unseen { display: none }</style>
      <div ux-enhance="popover"><button id="t">Usage</button><div id="it" ${hidden}>3 GB</div></div>`);
    await click($('#t'));
    expect($('#it').offsetHeight).to.be.above(0);
  });
}

describe('a popover that opens on hover', () => {
  it('leaves a submit button and a link what they are', async () => {
    const options = 'ux-enhance="popover" ux-trigger="hover" ux-content="Help"';
    const root = await mount(
      `<form onsubmit="return false"><button id="t" ${options}>Save</button><a id="link" href="#" ${options}>Ada</a></form>`,
    );
    const submits = record(root, 'submit');
    await click($('#t'));
    expect([submits.length, $('#link').getAttribute('role')]).to.eql([1, null]);
  });
});

describe('a tooltip', () => {
  const TIP =
    '<span id="t" ux-enhance="tooltip" ux-content="Help" ux-bg="dark" aria-describedby="own">Word</span>';
  const tip = () => $('[role=tooltip]');

  it('is reached by keyboard, adds to the description, and goes on Escape', async () => {
    await mount(`<input id="own">${TIP}`);
    $('#own').focus();
    await press('Tab');
    expect([
      isVisible(tip()),
      $('#t').getAttribute('aria-describedby'),
      $('#t').textContent,
    ]).to.eql([true, `own ${tip().id}`, 'Word']);
    await press('Escape');
    expect([isVisible(tip()), focused()]).to.eql([false, 't']);
  });

  it('flips below at the top edge, out of a clipping box, and can be hovered', async () => {
    await mount(`<div style="${CLIPPED}">${TIP}</div>`);
    await hover($('#t'));
    await until(() => isVisible(tip()));
    await hover(tip());
    expect([tip().getAttribute('gx-side'), isOnTop(tip())]).to.eql(['bottom', true]);
    await mouse('move', [500, 400]);
    await until(() => !isVisible(tip()));
  });

  it('shows above a modal', async () => {
    await mount(`<div ux-enhance="modal" ux-open><input>${TIP}</div>`);
    await press('Tab');
    expect(isOnTop(tip())).to.equal(true);
  });

  it('leaves an icon button the name that its title gave it', async () => {
    await mount(
      '<button ux-enhance="tooltip" title="Delete"><svg width="9" height="9"></svg></button><button ux-enhance="tooltip" title="Help">Save</button>',
    );
    expect($$('.ux-tooltip').map((button) => button.getAttribute('aria-label'))).to.eql([
      'Delete',
      null,
    ]);
  });

  it('follows a new title', async () => {
    await mount('<button id="t" ux-enhance="tooltip" title="Copy">Link</button>');
    $('#t').title = 'Copied';
    await settle();
    expect([tip().textContent, $('#t').title]).to.eql(['Copied', '']);
  });

  it('takes over a title, and gives it back', async () => {
    await mount('<button id="t" ux-enhance="tooltip" title="Help">Save</button>');
    expect([tip().textContent, $('#t').title]).to.eql(['Help', '']);
    $('#t').removeAttribute('ux-enhance');
    await settle();
    expect([tip(), $('#t').title]).to.eql([null, 'Help']);
  });
});
