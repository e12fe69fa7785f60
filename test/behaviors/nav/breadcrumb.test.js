import { violationsIn } from '../../support/axe.js';
import { expect, isVisible, mount, settle } from '../../support/page.js';

const start = location.href;
afterEach(() => {
  history.replaceState(null, '', start);
  sessionStorage.clear();
  document.title = 'Test';
});

async function go(path, title = document.title) {
  history.replaceState(null, '', location.origin + path);
  document.title = title;
  await settle();
}

const crumbs = (root) => root.querySelector('[gx-breadcrumb] [gx-crumbs]').textContent;
const hrefs = (root) =>
  [...root.querySelectorAll('[gx-breadcrumb] a')]
    .filter(isVisible)
    .map((a) => a.getAttribute('href'));

describe('a breadcrumb', () => {
  it('follows the path, with labels and a separator that stay text', async () => {
    await go('/caf%C3%A9/desk-lamps/7');
    const root = await mount('<nav nx-breadcrumb nx-breadcrumb-separator="<b>"></nav>');
    expect(crumbs(root)).to.equal('Home<b>Café<b>Desk Lamps<b>7');
    expect(hrefs(root)).to.eql(['/', '/caf%C3%A9', '/caf%C3%A9/desk-lamps']);
    await go('//other.test/%E0%A4%A/%3Cimg%3E/');
    expect(crumbs(root)).to.equal('Home<b>Other.test<b>%E0%A4%A<b><img>');
    expect(hrefs(root)).to.eql(['/', '/other.test/', '/other.test/%E0%A4%A/']);
    expect([root.querySelector('b,img'), await violationsIn(root)]).to.eql([null, []]);
  });

  it('starts at its root, in place of what the server sent', async () => {
    await go('/app/users');
    const root = await mount(
      '<nav nx-breadcrumb="hierarchical:Here:/app"><a href="/old">Old</a></nav>',
    );
    expect([crumbs(root), hrefs(root), root.firstChild.ariaLabel]).to.eql([
      'Home>Users',
      ['/app'],
      'Here',
    ]);
  });

  it('keeps a trail of visits, and cuts it on a return', async () => {
    const root = await mount('<gx-breadcrumb mode="trail"></gx-breadcrumb>');
    await go('/shop?q=1', 'Shop');
    await go('/help', 'Support');
    await go('/cart', 'Basket');
    expect([crumbs(root), hrefs(root)]).to.eql([
      'Home>Shop>Support>Basket',
      ['/', '/shop?q=1', '/help'],
    ]);
    await go('/help', 'Support');
    expect(crumbs(root)).to.equal('Home>Shop>Support');
  });

  it('follows data-parent by id and by URL, also round in a circle', async () => {
    await go('/p/7');
    const root = await mount(`<nav nx-breadcrumb="data-parent"></nav>
      <a id="shop" href="/shop" data-parent="/p/7">Shop</a>
      <a href="/lamps" data-parent="shop">Lamps</a><a href="/p/7" data-parent="/lamps">Arc</a>`);
    expect([crumbs(root), hrefs(root)]).to.eql(['Home>Shop>Lamps>Arc', ['/', '/shop', '/lamps']]);
  });

  it('adds no second separator to those of the author', async () => {
    const root = await mount(
      '<gx-breadcrumb><a href="/">Home</a> / <span>Lamp</span></gx-breadcrumb>',
    );
    expect([root.textContent, root.querySelector('[aria-current]').textContent]).to.eql([
      'Home / Lamp',
      'Lamp',
    ]);
  });

  const sources = {
    generated: '',
    listed: '<ol><li><a href="/">Home</a></li><li><a href="/shop">Shop</a></li><li>Lamp</li></ol>',
    bare: '<a href="/">Home</a><a href="/shop">Shop</a><span>Lamp</span>',
  };
  for (const [name, content] of Object.entries(sources)) {
    it(`describes ${name} items to search engines, when asked`, async () => {
      await go('/shop/lamp');
      const root = await mount(`<nav nx-breadcrumb nx-breadcrumb-schema>${content}</nav>`);
      const items = root.querySelectorAll('[itemtype$=BreadcrumbList] > [itemtype$=ListItem]');
      const facts = [...items].map((item) =>
        ['position', 'name', 'item'].map((property) => {
          const node = item.querySelector(`[itemprop=${property}]`);
          return node?.content ?? node?.href?.replace(location.origin, '') ?? node?.textContent;
        }),
      );
      expect(facts).to.eql([
        ['1', 'Home', '/'],
        ['2', 'Shop', '/shop'],
        ['3', 'Lamp', undefined],
      ]);
      root.firstChild.removeAttribute('nx-breadcrumb-schema');
      await settle();
      expect(root.querySelector('[itemprop],[itemscope]')).to.equal(null);
    });
  }
});
