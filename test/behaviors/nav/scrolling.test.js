import { click, expect, mount, nextFrame, record, settle, until } from '../../support/page.js';

const start = location.href;
afterEach(() => history.replaceState(null, '', start));

async function scroll(top, scroller = window) {
  scroller.scrollTo(0, top);
  await nextFrame();
  await nextFrame();
  await settle();
}

const active = (root) => [...root.querySelectorAll('.nx-active')].map((a) => a.textContent).join();
const spy = (ids, options = '') =>
  `<nav nx-scroll-spy ${options} style="position:fixed;top:0;right:30px">${ids.map((id) => `<a href="#${id}">${id}</a> `).join('')}</nav>`;
const sections = (heights) =>
  Object.entries(heights)
    .map(([id, height]) => `<section id="${id}" style="height:${height}"></section>`)
    .join('');
const topOf = (id) => document.getElementById(id).getBoundingClientRect().top + scrollY;

describe('scroll spy', () => {
  it('copes with odd ids, missing targets, tall sections and a short last one', async () => {
    const root = await mount(
      spy(['4.2', 'gone', 'é%', 'end']) + sections({ 4.2: '400vh', 'é%': '400vh', end: '40px' }),
    );
    const events = record(root, 'nx:section-change');
    const seen = [active(root)];
    for (const top of [innerHeight * 2, topOf('é%') + innerHeight, 1e6, 0]) {
      await scroll(top);
      seen.push(active(root));
    }
    expect(seen).to.eql(['4.2', '4.2', 'é%', 'end', '4.2']);
    expect(events.map(({ detail }) => detail.id)).to.eql(['é%', 'end', '4.2']);
  });

  it('moves on when less than the threshold of a section is left', async () => {
    const root = await mount(
      spy(['a', 'b'], 'nx-scroll-spy-threshold="0.8"') + sections({ a: '200px', b: '300vh' }),
    );
    await scroll(topOf('a') + 30);
    expect(active(root)).to.equal('a');
    await scroll(topOf('a') + 60);
    expect(active(root)).to.equal('b');
  });

  it('marks a clicked section that cannot reach the top', async () => {
    const root = await mount(spy(['a', 'b', 'c']) + sections({ a: '300vh', b: '50px', c: '50px' }));
    await click(root.querySelectorAll('a')[1]);
    await until(() => active(root) === 'b');
    await scroll(0);
    await scroll(1e6);
    expect(active(root)).to.equal('c');
  });

  it('marks a clicked section that stops short of the top, from above and from below', async () => {
    const root = await mount(
      `${spy(['a', 'b', 'c', 'd'])}<style>section { scroll-margin-top: 80px }</style>` +
        sections({ a: '300px', b: '100px', c: '300px', d: '300vh' }),
    );
    for (const from of [0, topOf('d') + 200]) {
      await scroll(from);
      await click(root.querySelectorAll('a')[2]);
      await scroll(scrollY);
      expect(active(root), `from ${from}`).to.equal('c');
    }
    await scroll(0);
    expect(active(root)).to.equal('a');
  });

  it('lets go of the links to a page that was left', async () => {
    history.replaceState(null, '', '/one');
    const root = await mount(
      `<nav nx-scroll-spy><a href="/one#a">one</a><a href="/two#a">two</a></nav>${sections({ a: '50px' })}`,
    );
    expect(active(root)).to.equal('one');
    history.replaceState(null, '', '/two');
    await scroll(0);
    expect([active(root), root.querySelectorAll('[aria-current]').length]).to.eql(['two', 1]);
  });

  it('follows headings in a scrolling box, beside nx-nav', async () => {
    const chapter = (id) => `<h2 id="${id}">${id}</h2><p style="height:900px"></p>`;
    const root = await mount(
      `${spy(['a', 'b', 'c'], 'nx-nav')}<div style="height:200px;overflow:auto">${['a', 'b', 'c'].map(chapter).join('')}</div>`,
    );
    await scroll(1300, root.lastChild);
    expect(active(root)).to.equal('b');
  });
});

describe('a sticky element', () => {
  it('is stuck only while scrolling holds it', async () => {
    const root = await mount(`<div style="height:300vh"><div style="height:100px"></div>
      <header nx-sticky nx-sticky-top="20" nx-sticky-zIndex="7" nx-sticky-stickyClass="is-stuck shadow">Title</header></div>`);
    const header = root.querySelector('header');
    const events = record(root, 'nx:sticky-change');
    await scroll(50);
    expect(header.className).to.equal('');
    await scroll(400);
    expect([header.className, header.getBoundingClientRect().top]).to.eql(['is-stuck shadow', 20]);
    expect(getComputedStyle(header).zIndex).to.equal('7');
    await scroll(0);
    expect(events.map(({ detail }) => detail.stuck)).to.eql([true, false]);
  });

  it('stays stuck when its class makes it lower', async () => {
    const root =
      await mount(`<style>header { height: 100px } header.nx-stuck { height: 40px }</style>
      <div><div style="height:100px"></div><header nx-sticky>Title</header>${'<p>Text</p>'.repeat(99)}</div>`);
    const events = record(root, 'nx:sticky-change');
    await scroll(130);
    for (let frame = 0; frame < 6; frame++) await nextFrame();
    expect([events.length, scrollY]).to.eql([1, 130]);
  });

  for (const overflow of ['overflow-x:auto', 'overflow:hidden']) {
    it(`is not stuck while it scrolls past in a box with ${overflow}`, async () => {
      const root = await mount(
        `<div style="${overflow}"><header nx-sticky style="height:90px">Title</header><p style="height:300vh"></p></div>`,
      );
      await scroll(50);
      expect(root.querySelector('header').className).to.equal('');
    });
  }

  it('is not stuck at the very top of a scrolling box', async () => {
    const root = await mount(
      '<div style="height:200px;overflow:auto;padding:10px"><gx-sticky>Title</gx-sticky><p style="height:900px"></p></div>',
    );
    const title = root.querySelector('gx-sticky');
    expect(title.className).to.equal('');
    await scroll(100, root.firstChild);
    expect(title.className).to.equal('nx-stuck');
  });
});
