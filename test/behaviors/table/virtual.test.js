import { Idiomorph } from '../../../node_modules/idiomorph/dist/idiomorph.esm.js';
import { click, expect, nextFrame, press, record, settle, until } from '../../support/page.js';
import { body, head, mountTable, range, row } from './support.js';

const uneven = (n) => [
  n,
  `<input aria-label="Note">${'<br>'.repeat(n % 5)}${n > 1100 ? 'much longer text<br>more' : ''}`,
];
const long = (attributes = 'tx-sortable', count = 1200) =>
  `<table ${attributes}>${head('N', 'Note')}${body(range(count, uneven))}</table>`;
const boxed = (html) => `<div id="box" style="height: 300px; overflow: auto">${html}</div>`;
const rectOf = (element) => element.getBoundingClientRect();

async function scrollTo(scroller, top) {
  scroller.scrollTop = top;
  await nextFrame();
  await nextFrame();
}

describe('virtual scrolling', () => {
  it('starts by itself above 1,000 rows, unless paged or switched off', async () => {
    for (const [attributes, count, isVirtual] of [
      ['tx-sortable', 1000, false],
      ['tx-sortable', 1001, true],
      ['tx-paginate', 1001, false],
      ['tx-sortable tx-virtual="false"', 1001, false],
      ['tx-virtual', 100, true],
    ]) {
      const t = await mountTable(
        `<table ${attributes}>${head('N')}${body(range(count, (n) => n))}</table>`,
      );
      expect(t.table.hasAttribute('aria-rowcount'), attributes).to.equal(isVirtual);
      t.root.remove();
    }
  });

  for (const [name, wrap] of [
    ['a box', boxed],
    ['the window', (html) => html],
    [
      'the window, within a wrapper that scrolls sideways',
      (html) => `<div style="overflow-x: auto">${html}</div>`,
    ],
  ]) {
    it(`fills ${name}, holds the header and widths, and reaches the last row`, async () => {
      const t = await mountTable(wrap(long()));
      const box = t.$('#box');
      const scroller = box ?? document.scrollingElement;
      const edges = () => (box ? rectOf(box) : { top: 0, bottom: innerHeight });
      const widths = () => t.$$('th').map((th) => th.offsetWidth);
      const before = widths();
      const events = record(t.root, 'tx:virtual-scroll');
      expect(t.table.getAttribute('aria-rowcount')).to.equal('1201');

      await scrollTo(scroller, scroller.scrollHeight / 2);
      const rows = t.rows();
      expect(rows.length).to.be.below(50);
      expect(rectOf(rows[0]).top).to.be.below(edges().top);
      expect(rectOf(rows[rows.length - 1]).bottom).to.be.above(edges().bottom);
      expect(rows.map((tr) => `${tr.getAttribute('aria-rowindex') - 1}`)).to.eql(t.column());
      expect(rectOf(t.$('th')).top).to.be.closeTo(edges().top, 2);
      expect(events.pop().detail).to.include({ start: t.column()[0] - 1, total: 1200 });

      // Upwards, into rows whose heights were only guessed.
      for (let step = 0; step < 4; step++) {
        const watched = t.rows()[11];
        const { top } = rectOf(watched);
        await scrollTo(scroller, scroller.scrollTop - 150);
        expect(rectOf(watched).top).to.be.closeTo(top + 150, 2);
      }

      await scrollTo(scroller, scroller.scrollHeight);
      expect(t.column().pop()).to.equal('1200');
      expect(rectOf(t.rows().pop()).bottom).to.be.within(edges().top, edges().bottom + 2);
      expect(widths()).to.eql(before);
      await scrollTo(scroller, 0);
      expect(rectOf(t.rows()[0]).top).to.be.closeTo(rectOf(t.$('th')).bottom, 1);
    });
  }

  it('keeps the focus in a row that is scrolled away, and goes on from there', async () => {
    const t = await mountTable(boxed(long()));
    const [first, second] = t.$$('input');
    await click(first);
    await scrollTo(t.$('#box'), 20000);
    expect(document.activeElement).to.equal(first);
    await press('Tab');
    await nextFrame();
    expect(document.activeElement).to.equal(second);
    expect(t.$('#box').scrollTop).to.be.below(300);
  });

  it('keeps its place and the focus when its box is resized', async () => {
    const t = await mountTable(boxed(long()));
    const box = t.$('#box');
    await scrollTo(box, box.scrollHeight / 4);
    const watched = t.rows()[11];
    const { top } = rectOf(watched);
    watched.querySelector('input').focus({ preventScroll: true });
    box.style.width = '500px';
    await nextFrame();
    await nextFrame();
    await settle();
    expect(rectOf(watched).top).to.be.closeTo(top, 2);
    expect(watched.contains(document.activeElement)).to.equal(true);
  });

  it('makes room for a column that is shown later', async () => {
    const t = await mountTable(
      `<style>.brief tr > :nth-child(2) { display: none }</style>${long('tx-virtual class="brief"', 100)}`,
    );
    t.table.classList.remove('brief');
    await settle();
    expect(t.header('Note').offsetWidth).to.be.above(t.$('input').offsetWidth);
  });

  for (const overflow of ['visible', 'auto']) {
    it(`holds the header below a fixed bar, in a wrapper whose overflow is ${overflow}`, async () => {
      const t = await mountTable(
        `<div style="overflow-x: ${overflow}; margin-top: 100px; --gx-table-sticky-top: 4rem">${long()}</div>`,
      );
      const overlap = () => rectOf(t.$('th')).bottom - rectOf(t.rows()[0]).top;
      expect(overlap()).to.be.closeTo(0, 1);
      await scrollTo(document.scrollingElement, 9000);
      expect(rectOf(t.$('th')).top).to.be.closeTo(64, 2);
      window.tableX.setSort(t.table, '-N');
      await nextFrame();
      expect(overlap()).to.be.closeTo(0, 2);
    });
  }

  it('keeps the header when a search from far down finds nothing', async () => {
    const t = await mountTable(`<div style="overflow-x: auto">${long()}</div>`);
    await scrollTo(document.scrollingElement, 9000);
    window.tableX.setFilter(t.table, 'nothing');
    await nextFrame();
    expect(rectOf(t.$('th')).top).to.be.closeTo(rectOf(t.table).top, 2);
  });

  it('lets a smooth scroll reach the top through rows that were never measured', async () => {
    const t = await mountTable(boxed(long()));
    const box = t.$('#box');
    await scrollTo(box, 20000);
    box.scrollTo({ top: 0, behavior: 'smooth' });
    await until(() => expect([box.scrollTop, t.column()[0]]).to.eql([0, '1']));
  });

  it('makes up for its guesses once scrolling has ended, and nothing in sight moves', async () => {
    const t = await mountTable(boxed(long()));
    const box = t.$('#box');
    await scrollTo(box, 20000);
    await scrollTo(box, box.scrollTop - 130);
    const watched = t.rows()[11];
    const { top } = rectOf(watched);
    const { scrollTop } = box;
    await until(() => box.scrollTop !== scrollTop);
    expect(rectOf(watched).top).to.be.closeTo(top, 2);
  });

  it('follows a sort, a search and new rows', async () => {
    const t = await mountTable(boxed(long()));
    await scrollTo(t.$('#box'), 9000);
    window.tableX.setSort(t.table, '-N');
    expect(t.column()[0]).to.equal('1200');
    t.table.tBodies[0].insertAdjacentHTML('beforeend', row(7777, ''));
    window.tableX.setFilter(t.table, '777');
    expect(t.column()).to.eql(['7777', '777']);
    expect(t.table.getAttribute('aria-rowcount')).to.equal('3');
    window.tableX.setFilter(t.table, 'nothing');
    expect(t.table.tBodies[0].offsetHeight).to.equal(0);
    window.tableX.setFilter(t.table, '');
    expect(t.rows().length).to.be.within(12, 30);
  });

  it('stays where it is through a morph, and keeps detail rows with their parents', async () => {
    const rows = range(300, (n) => [[n, ''], [`<td colspan="2">about ${n}</td>`]]).flat();
    const html = boxed(`<table tx-virtual tx-sort="-N">${head('N', 'Note')}${body(rows)}</table>`);
    const t = await mountTable(html);
    await scrollTo(t.$('#box'), 8000);
    const before = t.column();
    expect(before[1]).to.equal(`about ${before[0]}`);
    expect(t.table.getAttribute('aria-rowcount')).to.equal('601');
    Idiomorph.morph(t.root, html, { morphStyle: 'innerHTML' });
    await settle();
    expect(t.column()).to.eql(before);
  });

  it('waits until it is shown, and leaves no trace when it is switched off', async () => {
    const t = await mountTable(`<div hidden>${boxed(long('tx-virtual', 200))}</div>`);
    t.root.firstChild.hidden = false;
    await nextFrame();
    await nextFrame();
    await settle();
    expect(t.rows().length).to.be.within(12, 30);
    t.table.removeAttribute('tx-virtual');
    await settle();
    expect(t.$$('[style], [gx-part], [gx-row], [tx-hidden], [aria-rowindex]')).to.eql([
      t.$('#box'),
    ]);
    expect(t.table.getAttributeNames()).to.eql([]);
  });
});
