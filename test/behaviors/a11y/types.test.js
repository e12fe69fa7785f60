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
  type,
  until,
} from '../../support/page.js';

const $ = (id) => document.getElementById(id);
const descriptionOf = (element) =>
  element
    .getAttribute('aria-describedby')
    .split(' ')
    .map((id) => $(id).textContent);

describe('what each enhancement adds', () => {
  for (const [html, expected] of [
    [
      '<b id="it" ax-enhance="button:Close">×</b>',
      { role: 'button', tabindex: '0', 'aria-label': 'Close' },
    ],
    ['<b id="it" class="acc-button-Close">×</b>', { 'aria-label': 'Close' }],
    [`<b id="it" ax-opts='{"enhance":"BUTTON","label":"A: b"}'>×</b>`, { 'aria-label': 'A: b' }],
    [
      '<b id="it" ax-enhance="button" ax-label="No" aria-label="Mine" role="link" tabindex="-1">×</b>',
      { role: 'link', tabindex: '-1', 'aria-label': 'Mine' },
    ],
    [
      '<i id="it" ax-enhance="label" class="fa-solid fa-arrow-left"></i>',
      { role: 'img', 'aria-label': 'Arrow left' },
    ],
    [
      '<i id="it" ax-enhance="label" class="fa-sharp fa-duotone fa-2xl fa-user"></i>',
      { 'aria-label': 'User' },
    ],
    [
      '<abbr id="it" ax-enhance="label" title="As soon as possible">ASAP</abbr>',
      { 'aria-label': 'As soon as possible' },
    ],
    [
      '<span id="it" lang="de" ax-enhance="label">1.299,50 €</span>',
      { 'aria-label': '1.299,50 Euro' },
    ],
    [
      '<time id="it" ax-enhance="label" datetime="2024-03-15">3/15</time>',
      { 'aria-label': 'March 15, 2024' },
    ],
    [
      '<time id="it" ax-enhance="label" datetime="14:30Z">half past two</time>',
      {
        'aria-label': new Intl.DateTimeFormat('en-US', { timeStyle: 'short' }).format(
          new Date().setUTCHours(14, 30),
        ),
      },
    ],
    ['<span id="it" ax-enhance="label">12</span>', { role: null, 'aria-label': null }],
    [
      '<p id="it" ax-enhance="live:assertive"></p>',
      { 'aria-live': 'assertive', 'aria-label': null },
    ],
    ['<p id="it" ax-enhance="live" aria-live="assertive"></p>', { 'aria-live': 'assertive' }],
    ['<p id="it" ax-enhance="error"></p>', { role: 'alert' }],
    ['<p id="it" ax-enhance="status"></p>', { role: 'status' }],
    [
      '<img id="it" alt="Swirl" ax-enhance="image" ax-decorative>',
      { alt: '', 'aria-hidden': 'true' },
    ],
    ['<img id="it" ax-enhance="image" ax-label="Logo">', { alt: 'Logo' }],
    [
      '<svg id="it" ax-enhance="image" ax-label="Chart"></svg>',
      { role: 'img', 'aria-label': 'Chart' },
    ],
    [
      '<div id="it" ax-enhance="landmark"><h2 id="h">News</h2></div>',
      { role: 'region', 'aria-labelledby': 'h' },
    ],
    ['<form id="it" ax-enhance="landmark" ax-role="search"></form>', { role: 'search' }],
    [
      '<div id="it" ax-enhance="landmark" ax-landmark="main"></div>',
      { role: 'main', 'aria-label': null },
    ],
    ['<main id="it" ax-enhance="landmark"></main>', { role: 'main' }],
    ['<nav id="it" ax-enhance="nav"></nav>', { 'aria-label': 'Navigation' }],
    [
      '<nav ax-enhance="nav"><a id="it" href="/x" ax-current>X</a></nav>',
      { 'aria-current': 'page' },
    ],
    [
      '<input id="it" ax-enhance="input" name="q" placeholder="Search">',
      { 'aria-label': 'Search' },
    ],
    [
      '<label>Find <input id="it" ax-enhance="input" placeholder="Cats"></label>',
      { 'aria-label': null },
    ],
    ['<button id="it" ax-enhance="tooltip" title="Delete"></button>', { 'aria-label': 'Delete' }],
    [
      '<table ax-enhance="table"><tr><td></td><th>Q1<tr><th id="it">North<td>4</table>',
      { scope: 'row' },
    ],
  ]) {
    it(html, async () => {
      await mount(html);
      const actual = Object.keys(expected).map((name) => [name, $('it').getAttribute(name)]);
      expect(Object.fromEntries(actual)).to.eql(expected);
      expect(errors).to.eql([]);
    });
  }

  it('reports an unknown type and a role that is no landmark', async () => {
    await mount('<p ax-enhance="constructor"></p><p ax-enhance="landmark" ax-role="button"></p>');
    expect(errors.map(({ context }) => context.attribute)).to.eql(['ax-enhance', 'ax-role']);
  });
});

describe('a button', () => {
  for (const tag of ['button', 'div', 'a href="#"']) {
    it(`<${tag}> is activated once by Enter and by Space, and not while loading`, async () => {
      const root = await mount(`<${tag} id="it" ax-enhance="button">Go`);
      const clicks = record($('it'), 'click');
      root.addEventListener('click', (event) => event.preventDefault());
      $('it').focus();
      await press('Enter', ' ');
      expect(clicks.length).to.equal(2);
      $('it').setAttribute('ax-loading', '');
      await press('Enter', ' ');
      expect([clicks.length, document.activeElement.id, $('it').getAttribute('aria-busy')]).to.eql([
        2,
        'it',
        'true',
      ]);
    });
  }
});

describe('a field', () => {
  it("adds to the author's description, counts, and warns near the limit", async () => {
    const root =
      await mount(`<form><p id="own">Own</p><div ax-enhance="field" ax-error="Wrong" ax-help="Help">
      <input id="it" maxlength="5" required placeholder="Code" aria-describedby="own"></div></form>`);
    $('it').focus();
    await type('abcd');
    expect(descriptionOf($('it'))).to.eql(['Own', 'Wrong', 'Help', '4 / 5']);
    expect($('it').matches('[aria-invalid=true][aria-required=true]')).to.equal(true);
    await until(() => $('gx-live-region')?.textContent === 'Characters left: 1');
    root.firstChild.reset();
    await until(() => descriptionOf($('it')).includes('0 / 5'));
    expect(await violationsIn(root)).to.eql([]);
  });

  it('keeps its notes out of a label', async () => {
    const root = await mount('<label>Name <input ax-enhance="field" ax-help="Help"></label>');
    expect([root.firstChild.textContent, root.lastChild.textContent]).to.eql(['Name ', 'Help']);
  });

  it("works beside a form's messages and the kit's input", async () => {
    await mount(
      `<form bx-form><gx-field id="field" error="Taken"><gx-input label="Name" name="name" required></gx-input></gx-field><button id="send">Send</button></form>`,
    );
    const control = $('field').querySelector('input');
    await click($('send'));
    await until(() => descriptionOf(control).length === 2);
    control.focus();
    await type('Al');
    await until(() => descriptionOf(control).length === 1);
    expect([descriptionOf(control), control.getAttribute('aria-invalid')]).to.eql([
      ['Taken'],
      'true',
    ]);
    $('field').error = undefined;
    await settle();
    expect([control.getAttribute('aria-invalid'), control.getAttribute('aria-label')]).to.eql([
      null,
      null,
    ]);
  });
});

it('a navigation follows the address by whole segments', async () => {
  const start = location.href;
  const root = await mount(
    '<nav ax-enhance="nav"><a href="/prod">A</a><a href="/products">B</a></nav>',
  );
  history.pushState(null, '', '/products/7');
  try {
    await until(() => root.querySelector('[aria-current]')?.textContent === 'B');
  } finally {
    history.replaceState(null, '', start);
  }
});

it('a sortable header works by keyboard in a table that is not enhanced', async () => {
  const root = await mount(
    '<table><thead><tr><th id="it" ax-sortable>N<th>Other<tbody><tr><td>10<td><tr><td>9<td></table>',
  );
  expect(root.querySelectorAll('button').length).to.equal(1);
  root.querySelector('button').focus();
  await press('Enter');
  expect([root.querySelector('tbody').textContent, $('it').getAttribute('aria-sort')]).to.eql([
    '910',
    'ascending',
  ]);
});

for (const link of [
  '<a id="it" href="#main" ax-enhance="skipLink">Skip</a>',
  '<gx-skip-link id="it"></gx-skip-link>',
]) {
  it(`${link} is drawn while it has the focus`, async () => {
    await mount(link);
    expect($('it').offsetWidth).to.equal(1);
    $('it').focus();
    expect($('it').offsetWidth).to.be.above(40);
  });

  it(`${link} moves the focus`, async () => {
    await mount(
      `${link}<a href="/">Home</a><main id="main"><button id="first">First</button></main>`,
    );
    $('it').focus();
    await press('Enter');
    expect(document.activeElement.id).to.equal('main');
    await press('Tab');
    expect(document.activeElement.id).to.equal('first');
  });
}

it('a skip link element follows its own href', async () => {
  await mount('<gx-skip-link id="it" href="#news"></gx-skip-link><main></main><p id="news">N</p>');
  $('it').focus();
  await press('Enter');
  expect(document.activeElement.id).to.equal('news');
});

it('a table that the kit sorts too has one sorter', async () => {
  const root = await mount(`<table ux-enhance="table" ux-sortable>
    <thead><tr><th id="it" ax-sortable>N<th>Other<tbody><tr><td>10<td><tr><td>9<td></table>`);
  expect(root.querySelectorAll('button').length).to.equal(2);
  await click($('it'));
  expect(root.querySelector('tbody').textContent).to.equal('910');
  root.firstChild.removeAttribute('ux-sortable');
  await settle();
  expect(root.querySelectorAll('button').length).to.equal(1);
});

it('a table that the kit sorts by ux-opts has one sorter', async () => {
  const root = await mount(`<table ux-opts='{"enhance":"table","sortable":true}'>
    <thead><tr><th id="it" ax-sortable>N<th>Other<tbody><tr><td>10<td><tr><td>9<td></table>`);
  expect([root.querySelectorAll('button').length, errors.length]).to.eql([2, 0]);
  await click($('it'));
  expect(root.querySelector('tbody').textContent).to.equal('910');
  root.firstChild.setAttribute('ux-opts', '{"enhance":"table"}');
  await settle();
  expect(root.querySelectorAll('button').length).to.equal(1);
});

it('a strong ring is drawn while it has the focus', async () => {
  await mount('<div ax-enhance="focus"><button id="a">A</button><button id="b">B</button></div>');
  $('a').focus();
  await press('Tab');
  expect(getComputedStyle($('b')).outlineWidth).to.equal('3px');
});

it('a focus trap lets go on Escape', async () => {
  await mount(
    '<div ax-enhance="focus" ax-trap><button id="a">A</button><button id="b">B</button></div><button id="out">Out</button>',
  );
  $('a').focus();
  await press('Shift+Tab');
  expect(document.activeElement.id).to.equal('b');
  await press('Escape', 'Tab');
  expect(document.activeElement.id).to.equal('out');
});

describe('a modal', () => {
  const CONTENT = '<h2 id="title">Terms</h2><button id="a">A</button><button id="b">B</button>';
  const STYLE =
    '<style>.shut:not(.open) { display: none } .faded:not(.open) { visibility: hidden }</style>';
  const box = (attributes = '') => `<div id="it" ax-enhance="modal" ${attributes}>${CONTENT}</div>`;

  for (const [way, html, open] of [
    ['hidden', box('hidden'), () => ($('it').hidden = false)],
    ['a style', box('style="display:none"'), () => ($('it').style.display = 'flex')],
    ['a class', box('class="faded"'), () => $('it').classList.add('open')],
    [
      'its backdrop',
      `<div id="back" class="shut">${box()}</div>`,
      () => $('back').classList.add('open'),
    ],
    [
      'showModal',
      `<dialog id="it" ax-enhance="modal">${CONTENT}</dialog>`,
      () => $('it').showModal(),
    ],
  ]) {
    it(`opened by ${way} traps the focus, closes on Escape and opens again`, async () => {
      await mount(`${STYLE}<button id="opener">Open</button>${html}`);
      $('opener').addEventListener('click', open);
      $('opener').focus();
      for (let round = 0; round < 2; round++) {
        await press('Enter');
        await until(() => document.activeElement.id === 'a');
        await press('Tab', 'Tab');
        expect([document.activeElement.id, $('it').getAttribute('aria-labelledby')]).to.eql([
          'a',
          'title',
        ]);
        await press('Escape');
        expect([isVisible($('it')), document.activeElement.id]).to.eql([false, 'opener']);
      }
    });
  }

  it('that arrives open stays so while ax:close is cancelled', async () => {
    const root = await mount(box());
    root.addEventListener('ax:close', (event) => event.preventDefault(), { once: true });
    await press('Escape');
    expect(isVisible($('it'))).to.equal(true);
    await press('Escape');
    expect(isVisible($('it'))).to.equal(false);
  });
});
