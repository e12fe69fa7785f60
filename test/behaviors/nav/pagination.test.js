import { click, errors, expect, mount, record, settle } from '../../support/page.js';

const current = (root) =>
  [...root.querySelectorAll('[aria-current]')].map((node) => node.textContent);
const pagesOf = (events) => events.map(({ detail }) => detail.page);
const control = (root, text) =>
  [...root.querySelectorAll('a,button')].find((node) => node.textContent === text);

const start = location.href;
afterEach(() => history.replaceState(null, '', start));

describe('pagination', () => {
  it('counts pages from a total, and stops at the ends', async () => {
    const root = await mount('<gx-pagination total="45" per-page="20"></gx-pagination>');
    const events = record(root, 'nx:page-change');
    for (const text of ['1', 'Next', 'Next', 'Next', 'Previous']) await click(control(root, text));
    expect(pagesOf(events)).to.eql([2, 3, 2]);
    root.addEventListener('ux:before-change', (event) => event.preventDefault());
    expect([root.firstChild.select(1), current(root)]).to.eql([false, ['2']]);
  });

  it("reads the author's list, and moves its active class", async () => {
    const item = (text, state = '') => `<li class="${state}"><a href="#">${text}</a></li>`;
    const root = await mount(
      `<ul nx-pagination>${item('«')}${item(1)}${item(2, 'active')}${item(3)}${item('»')}</ul>`,
    );
    const events = record(root, 'nx:page-change');
    for (const text of ['»', '»', '1']) await click(control(root, text));
    expect([pagesOf(events), current(root)]).to.eql([[3, 1], ['1']]);
    expect([root.querySelector('.active').textContent, location.href.endsWith('#')]).to.eql([
      '1',
      false,
    ]);
  });

  it('makes links that keep the rest of the query, and leaves following them to the page', async () => {
    const root = await mount(
      '<nav nx-pagination nx-pagination-pages="9" nx-pagination-href="?p={page}"></nav>',
    );
    const events = record(root, 'nx:page-change');
    const followed = [];
    root.addEventListener('click', (event) => {
      if (!event.defaultPrevented) followed.push(event.target.search);
      event.preventDefault();
    });
    await click(control(root, 'Next'));
    await settle();
    expect([followed, pagesOf(events), current(root)]).to.eql([
      [`${location.search}&p=2`],
      [2],
      ['2'],
    ]);
  });

  it('knows the last page from the address, when no link names it', async () => {
    history.replaceState(null, '', '/orders?page=3');
    const root = await mount(
      '<nav nx-pagination><a href="?page=1">1</a> <a href="?page=2">2</a> <b>3</b></nav>',
    );
    const events = record(root, 'nx:page-change');
    root.addEventListener('click', (event) => event.preventDefault());
    expect(current(root)).to.eql([]);
    await click(control(root, '2'));
    expect(events.map(({ detail }) => detail)).to.eql([{ page: 2, previous: 3 }]);
  });

  for (const [href, address, next] of [
    ['/2024/page/{page}/', '/2024/page/3/', '/2024/page/4/'],
    ['?page[number]={page}', '/7?page[number]=3', '/7?page%5Bnumber%5D=4'],
    ['?users-page={page}', '/?page=8&users-page=3', '/?page=8&users-page=4'],
  ]) {
    it(`reads its page from the address with ${href}`, async () => {
      history.replaceState(null, '', address);
      const root = await mount(`<gx-pagination pages="9" href="${href}"></gx-pagination>`);
      expect([current(root), control(root, 'Next').getAttribute('href')]).to.eql([['3'], next]);
    });
  }

  it('leaves Previous and Next to the server when no page is named', async () => {
    const root = await mount(
      '<nav nx-pagination><button>Previous</button><button disabled>Next</button></nav>',
    );
    const clicks = record(control(root, 'Previous'), 'click');
    await click(control(root, 'Previous'));
    expect([clicks.length, control(root, 'Next').disabled]).to.eql([1, true]);
  });

  it('refuses a script as its address', async () => {
    const root = await mount(
      '<gx-pagination pages="3" href="javascript:go({page})"></gx-pagination>',
    );
    expect([root.querySelector('a'), errors.length]).to.eql([null, 1]);
  });

  it("shows the module's own messages", async () => {
    const words = (next) => ({ messages: { next } });
    window.genxConfig = { modules: { nx: words('Weiter'), ux: words('Suivant') } };
    const root = await mount(
      '<nav nx-pagination nx-pagination-pages="2"></nav><gx-pagination pages="2"></gx-pagination>',
    );
    const texts = [...root.querySelectorAll('[rel=next]')].map((node) => node.textContent);
    expect(texts).to.eql(['Weiter', 'Suivant']);
  });
});
