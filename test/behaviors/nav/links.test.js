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

it("a button's question takes the place of its form's", async () => {
  const root = await mount(`<form id="order" nx-confirm="Save?"><button>Save</button>
    <button nx-confirm="Delete?">Delete</button></form><button form="order">Apply</button>`);
  root.addEventListener('submit', (event) => event.preventDefault());
  const { confirm } = window;
  const asked = [];
  window.confirm = (question) => asked.push(question) > 0;
  try {
    for (const button of root.querySelectorAll('button')) await click(button);
  } finally {
    window.confirm = confirm;
  }
  expect(asked).to.eql(['Save?', 'Delete?', 'Save?']);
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
