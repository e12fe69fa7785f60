import {
  click,
  errors,
  expect,
  genx,
  holding,
  mount,
  press,
  record,
  settle,
} from '../../support/page.js';

const start = location.href;
afterEach(() => history.replaceState(null, '', start));

async function go(url) {
  history.replaceState(null, '', url);
  await settle();
}

const links = (...hrefs) => hrefs.map((href) => `<a href="${href}">${href}</a> `).join('');
const active = (root) =>
  [...root.querySelectorAll('[aria-current=page]')].map((a) => a.textContent);

/** Collects the clicks that would have gone on to navigate. */
function followed(root) {
  const texts = [];
  root.addEventListener('click', (event) => {
    if (!event.defaultPrevented) texts.push(event.target.textContent);
    event.preventDefault();
  });
  return texts;
}

describe('the active link', () => {
  it('is the one that describes the address best, by whole segments', async () => {
    const root = await mount(
      `<nav nx-nav>${links('/', '#', '/prod', '/products/', '/products/new', '/café', '/o', '/o?s=1', '/o?s=2', '/ad?ref=nav', '//other.test/away')}</nav>`,
    );
    const expected = {
      '/': ['/'],
      '/index.html': ['/'],
      '/products/7': ['/products/'],
      '/products': ['/products/'],
      '/products/new': ['/products/new'],
      '/caf%c3%a9/menu': ['/café'],
      '/o?page=3': ['/o'],
      '/o?s=2&page=3': ['/o?s=2'],
      '/ad': ['/ad?ref=nav'],
      '/away': [],
      '/production': [],
    };
    for (const [url, texts] of Object.entries(expected)) {
      await go(url);
      expect(active(root), url).to.eql(texts);
      expect(root.querySelectorAll('.nx-active').length, url).to.equal(texts.length);
    }
  });

  it('is not one that only adds a query to any page', async () => {
    await go('/products/7');
    const root = await mount(`<nav nx-nav>${links('/products', '?lang=de')}</nav>`);
    expect(active(root)).to.eql(['/products']);
  });

  it('can be exact, with options from both modules on one element', async () => {
    await go('/a/1');
    const root = await mount(
      `<nav ux-enhance="nav" ux-exact nx-nav nx-nav-activeClass="current">${links('/a')}</nav>`,
    );
    expect(active(root)).to.eql([]);
    await go('/a');
    expect(root.querySelector('a').className).to.equal('current');
  });

  it("is the server's while no link matches, until the address changes", async () => {
    await go('/invoices/1');
    const root = await mount(
      '<nav nx-nav><a href="/billing" aria-current="page">Billing</a></nav>',
    );
    expect(active(root)).to.eql(['Billing']);
    await go('/other');
    expect(active(root)).to.eql([]);
  });
});

describe('a navigation', () => {
  it('tells of plain clicks, and can be kept from following them', async () => {
    const root = await mount(`<gx-nav>${links('/a')}</gx-nav>`);
    const [link, texts, events] = [
      root.querySelector('a'),
      followed(root),
      record(root, 'nx:navigate'),
    ];
    await click(link);
    await holding(['Shift'], () => click(link));
    expect([texts.length, events.map(({ detail }) => detail.href)]).to.eql([2, ['/a']]);
    root.addEventListener('nx:navigate', (event) => event.preventDefault());
    await click(link);
    expect(texts.length).to.equal(2);
  });

  it('starts from every notation, and not from the classes of others', async () => {
    const root = await mount(
      [
        'class="nav-nav"',
        `nx-opts='{"nav":true}'`,
        `nx-opts='{"type":"nav"}'`,
        'nx-nav=":Main"',
        'nx-nav="false"',
        'class="nav nav-tabs"',
      ]
        .map((attribute) => `<nav ${attribute}>${links('/')}</nav>`)
        .join(''),
    );
    expect([...root.children].map((nav) => active(nav).length)).to.eql([1, 1, 1, 1, 0, 0]);
    expect(genx.getConfig(root.children[3])).to.eql({ label: 'Main' });
  });
});

describe('a question', () => {
  /** Clicks everything with the class `it`, and returns what was asked. */
  async function questionsIn(html) {
    const root = await mount(html);
    root.addEventListener('submit', (event) => event.preventDefault());
    const { confirm } = window;
    const asked = [];
    window.confirm = (question) => asked.push(question) > 0;
    try {
      for (const element of root.querySelectorAll('.it')) await click(element);
    } finally {
      window.confirm = confirm;
    }
    return asked;
  }

  it("of a button takes the place of its form's", async () => {
    const asked =
      await questionsIn(`<form id="order" nx-confirm="Save?"><button class="it">Save</button>
      <button class="it" nx-confirm="Delete?">Delete</button>
      <span nx-confirm="Copy?"><button class="it">Copy</button></span></form>
      <button class="it" form="order">Apply</button>`);
    expect(asked).to.eql(['Save?', 'Delete?', 'Copy?', 'Save?']);
  });

  it('of a container covers a link in a form that has its own', async () => {
    const asked = await questionsIn(`<div nx-confirm="Leave?"><form nx-confirm="Save?">
      <a class="it" href="#back">Back</a><button class="it">Save</button></form></div>`);
    expect(asked).to.eql(['Leave?', 'Save?']);
  });

  for (const [content, count] of [
    ['<p class="it">Nothing here yet</p>', 0],
    ['<form hx-post="/"><label class="it">Name <input class="it" hx-get="/"></label></form>', 0],
    ['<p>Order 7</p><button><b class="it">Delete</b></button>', 1],
    ['<p>Order 7 <b class="it" hx-delete="/">Delete</b></p>', 1],
    ['<p class="it" style="cursor:pointer">Delete</p>', 1],
    ['<label><input type="checkbox"><b class="it">Public</b></label>', 1],
    ['<p class="it" x-on:click="remove">Delete</p>', 1],
    ['<p class="it" data-action="order#remove">Delete</p>', 1],
    ['<b class="it">Delete</b>', 1],
  ]) {
    it(`is asked ${count} times around ${content}`, async () => {
      expect(await questionsIn(`<div nx-confirm>${content}</div>`)).to.have.length(count);
    });
  }
});

describe('a shortcut', () => {
  it('follows its link, but not while the user types', async () => {
    const root = await mount(
      '<a href="/a" nx-shortcut="alt+j">A</a><input aria-label="Search" nx-shortcut="/">',
    );
    const texts = followed(root);
    await press('j', 'Alt+j', '/', 'Alt+j');
    expect([texts, document.activeElement]).to.eql([['A'], root.lastChild]);
    expect(root.firstChild.getAttribute('aria-keyshortcuts')).to.equal('Alt+J');
  });

  it('passes over a hidden field, for the one that shows', async () => {
    const root = await mount('<input hidden nx-shortcut="/"><input id="shown" nx-shortcut="/">');
    await press('/');
    expect([document.activeElement.id, root.lastChild.value]).to.eql(['shown', '']);
  });

  it('does not reach behind a modal dialog', async () => {
    const root = await mount(
      '<a href="/a" nx-shortcut="g">A</a><dialog><button>OK</button></dialog>',
    );
    const texts = followed(root);
    root.lastChild.showModal();
    await press('g');
    expect(texts).to.eql([]);
  });

  it('is reported when it cannot be read', async () => {
    await mount('<a href="/a" nx-shortcut="hyper+x">A</a>');
    expect(errors.map(({ context }) => context.attribute)).to.eql(['nx-shortcut']);
  });
});
