import { Idiomorph } from '../../../node_modules/idiomorph/dist/idiomorph.esm.js';
import {
  click,
  errors,
  expect,
  holding,
  press,
  record,
  settle,
  until,
} from '../../support/page.js';
import { announced, body, head, mountTable, row } from './support.js';

const PEOPLE =
  head('Name', 'Team') +
  body([
    ['Cy', 'Red'],
    ['Al', 'Red'],
    ['Di', 'Blue'],
    ['Bo', 'Blue'],
  ]);

async function sorted(values, header = 'Value', attributes = '') {
  const t = await mountTable(
    `<table tx-sortable ${attributes}>${head(header)}${body(values)}</table>`,
  );
  await click(t.$('th'));
  return t;
}

describe('sorting a table', () => {
  it('goes up, down and back, and says so', async () => {
    const t = await mountTable(`<table tx-sortable>${PEOPLE}</table>`);
    const events = record(t.root, 'tx:sort');
    const timings = record(t.root, 'tx:performance');
    const name = t.header('Name');
    await click(name);
    expect(t.column()).to.eql(['Al', 'Bo', 'Cy', 'Di']);
    expect(name.className).to.equal('tx-sortable tx-sort-active tx-sort-asc');
    expect(t.$$('[aria-sort]')).to.eql([name]);
    await until(() => announced() === 'Sorted by Name, ascending');
    await click(name);
    expect(t.column()).to.eql(['Di', 'Cy', 'Bo', 'Al']);
    expect(name.getAttribute('aria-sort')).to.equal('descending');
    await click(name);
    expect(t.column()).to.eql(['Cy', 'Al', 'Di', 'Bo']);
    expect(t.$$('[aria-sort], .tx-sort-active')).to.eql([]);
    expect(events.map(({ detail }) => detail.sort[0]?.direction)).to.eql([
      'asc',
      'desc',
      undefined,
    ]);
    expect(timings[0].detail).to.include({ operation: 'sort', rows: 4 });
  });

  it('keeps ties in order, and adds columns with Shift', async () => {
    const t = await mountTable(`<table tx-sortable>${PEOPLE}</table>`);
    await click(t.header('Team'));
    expect(t.column()).to.eql(['Di', 'Bo', 'Cy', 'Al']);
    await holding(['Shift'], () => click(t.header('Name')));
    expect(t.column()).to.eql(['Bo', 'Di', 'Al', 'Cy']);
    await holding(['Shift'], () => click(t.header('Team')));
    expect(t.column()).to.eql(['Al', 'Cy', 'Bo', 'Di']);
    expect(window.tableX.getState(t.table).sort.map(({ name }) => name)).to.eql(['Team', 'Name']);
  });

  it('takes the keys on a header that was clicked', async () => {
    const t = await mountTable(`<table tx-sortable>${PEOPLE}</table>`);
    await click(t.header('Name'));
    await press('Enter');
    expect(t.header('Name').getAttribute('aria-sort')).to.equal('descending');
  });

  it('works from the keyboard', async () => {
    const t = await mountTable(`<table tx-sortable>${PEOPLE}</table>`);
    t.$('th button').focus();
    await press('Enter', ' ', 'Tab', 'Shift+Enter');
    expect(t.$$('th').map((th) => th.getAttribute('aria-sort'))).to.eql([
      'descending',
      'ascending',
    ]);
    await press('Shift+ ');
    expect(t.$$('[aria-sort=descending]')).to.have.length(2);
  });

  it('keeps the focus on a header through a morph', async () => {
    const html = `<table tx-sortable>${PEOPLE}</table>`;
    const t = await mountTable(html);
    t.$('th button').focus();
    await press('Enter');
    Idiomorph.morph(t.root, html, { morphStyle: 'innerHTML' });
    await settle();
    await press('Enter');
    expect(t.column()).to.eql(['Di', 'Cy', 'Bo', 'Al']);
  });

  it('has one button on a header that other modules sort too', async () => {
    const headers = head('<th ax-sortable>A</th>');
    const t = await mountTable(
      `<table ux-enhance="table" ux-sortable tx-paginate>${headers}${body([2, 1])}</table>`,
    );
    expect(t.$$('th button')).to.have.length(1);
    await click(t.$('th'));
    expect([t.column(), t.$('th').getAttribute('aria-sort')]).to.eql([['1', '2'], 'ascending']);
  });

  it("keeps the UI kit's sortable columns when it pages", async () => {
    const headers = head('A', '<th ux-sortable="false">B</th>');
    const t = await mountTable(
      `<div ux-enhance="table" ux-sortable><table tx-paginate>${headers}${body([2, 1])}</table></div>`,
    );
    expect(t.$$('th button')).to.have.length(1);
    await click(t.$('th'));
    expect(t.column()).to.eql(['1', '2']);
  });

  it('takes columns in and out one by one', async () => {
    const only = await mountTable(
      `<table>${head('<th tx-sortable>A</th>', 'B')}${body([
        [2, 1],
        [1, 2],
      ])}</table>`,
    );
    const except = await mountTable(
      `<table class="table-sortable">${head('A', '<th tx-sortable="false">B</th>', '')}${body([
        [2, 1],
        [1, 2],
      ])}</table>`,
    );
    for (const t of [only, except]) {
      expect(t.$$('th button')).to.have.length(1);
      await click(t.header('A'));
      await click(t.header('B'));
      expect(t.column()).to.eql(['1', '2']);
    }
    only.table.innerHTML = head('<th tx-sortable>A</th>') + body([9, 8]);
    await settle();
    expect(only.column()).to.eql(['8', '9']);
    only.$('th').removeAttribute('tx-sortable');
    await settle();
    expect(only.table.outerHTML).to.equal(`<table>${head('A')}${body([9, 8])}</table>`);
  });

  it('reads money, and leaves placeholders last both ways', async () => {
    const ascending = ['($75)', '-$40', '$0.25', '$0.5', '$950', '$1,200,000'];
    const t = await sorted([
      'N/A',
      '$950',
      '$0.5',
      '',
      '($75)',
      '$1,200,000',
      '—',
      '-$40',
      '$0.25',
    ]);
    expect(t.column()).to.eql([...ascending, 'N/A', '', '—']);
    await click(t.$('th'));
    expect(t.column()).to.eql([...ascending.reverse(), 'N/A', '', '—']);
  });

  it("sorts text in the page's language", async () => {
    const names = ['Zorn', 'Ärlig', 'item 10', 'Item 9'];
    expect((await sorted(names, 'N', 'lang="sv"')).column()).to.eql([
      'Item 9',
      'item 10',
      'Zorn',
      'Ärlig',
    ]);
    expect((await sorted(names, 'N', 'lang="de"')).column()[0]).to.equal('Ärlig');
  });

  it('prefers raw values to what is shown', async () => {
    const sizes = await sorted([
      '<td fx-format="filesize">2000000</td>',
      '<span fx-format="filesize">900</span>',
      '<td data-value="1500">big</td>',
    ]);
    expect(sizes.column().join()).to.match(/^900.*,big,.*MB$/);
    const days = await sorted([
      '<time datetime="2024-03-15">Friday</time>',
      '<time datetime="2024-03-11">Monday</time>',
    ]);
    expect(days.column()).to.eql(['Monday', 'Friday']);
  });

  it('lets tx-type override detection, and reports one that it does not know', async () => {
    expect((await sorted(['1.10', '1.9'], '<th tx-type="string">V</th>')).column()).to.eql([
      '1.9',
      '1.10',
    ]);
    expect((await sorted(['1.9', '1.10'], '<th tx-type="colour">V</th>')).column()).to.eql([
      '1.10',
      '1.9',
    ]);
    expect(errors.map(({ context }) => context.attribute)).to.eql(['tx-type']);
  });

  it("leaves a header's link alone, and uses its own button", async () => {
    const t = await mountTable(
      `<form><table tx-sortable>${head('A <a href="#help">help</a>', '<button>B</button>')}${body([
        [2, 2],
        [1, 1],
      ])}</table></form>`,
    );
    t.$('a').addEventListener('click', (event) => event.preventDefault());
    await click(t.$('a'));
    expect(t.column()).to.eql(['2', '1']);
    expect(t.$$('th:last-child button')).to.have.length(1);
    await click(t.$('th:last-child button'));
    expect(t.column()).to.eql(['1', '2']);
  });
});

describe('the shape of a table', () => {
  it('may have spanning headers, row headers and a footer', async () => {
    const t = await mountTable(`<table tx-sortable>
      <thead>${row('<th rowspan="2">Shop</th>', '<th colspan="2">Sales</th>')}${row('<th>Q1</th>', '<th>Q2</th>')}</thead>
      ${body([
        ['<th scope="row">North</th>', 1, 9],
        ['<th scope="row">East</th>', 2, 3],
      ])}
      <tfoot>${row('All', 3, 0)}</tfoot></table>`);
    expect(t.$$('.tx-sortable').map((th) => th.textContent)).to.eql(['Shop', 'Q1', 'Q2']);
    await click(t.header('Q2'));
    expect(t.column()).to.eql(['East', 'North']);
    expect(t.table.rows[4].cells[0].textContent).to.equal('All');
  });

  it('may have no thead', async () => {
    const t = await mountTable(
      `<table tx-sortable tx-paginate tx-per-page="2">${row('<th>N</th>')}${row(3)}${row(1)}${row(2)}</table>`,
    );
    await click(t.$('th'));
    expect(t.column()).to.eql(['N', '1', '2']);
  });

  it('keeps rows within their bodies, under their headings', async () => {
    const group = (name, ...values) =>
      body([[`<th colspan="2">${name}</th>`], ...values.map((value) => [value, ''])]);
    const t = await mountTable(
      `<table tx-sortable>${head('A', 'B')}${group('One', 'z', 'y')}${group('Two', 'b', 'a')}</table>`,
    );
    await click(t.$('th'));
    expect(t.column()).to.eql(['One', 'y', 'z', 'Two', 'a', 'b']);
    window.tableX.setFilter(t.table, 'b');
    expect(t.column()).to.eql(['Two', 'b']);
  });

  it('sorts bodies that hold one record each', async () => {
    const record = (name) => body([[name, 1], [`<td colspan="2">about ${name}</td>`]]);
    const t = await mountTable(
      `<table tx-sortable>${head('A', 'B')}${record('b')}${record('a')}</table>`,
    );
    await click(t.$('th'));
    expect(t.column()).to.eql(['a', 'about a', 'b', 'about b']);
    await click(t.$('th'));
    await click(t.$('th'));
    expect(t.column()).to.eql(['b', 'about b', 'a', 'about a']);
  });

  it('keeps detail and rowspan rows with their parent', async () => {
    const rows = [
      ['c', 1],
      ['<td colspan="2">note</td>'],
      ['<td rowspan="2">b</td>', 2],
      ['more'],
      ['a', 3],
    ];
    const t = await mountTable(`<table tx-sortable>${head('A', 'B')}${body(rows)}</table>`);
    await click(t.$('th'));
    expect(t.column()).to.eql(['a', 'b', 'more', 'c', 'note']);
    expect(window.tableX.getState(t.table).total).to.equal(3);
  });

  it('keeps a nested table apart', async () => {
    const inner = `<table tx-sortable>${head('Inner')}${body([2, 1])}</table>`;
    const t = await mountTable(
      `<table tx-sortable>${head('A', 'B')}${body([
        ['z', inner],
        ['y', ''],
      ])}</table>`,
    );
    await click(t.header('Inner'));
    expect(t.column()).to.eql(['z', 'y']);
    await click(t.header('A'));
    expect(t.column()).to.eql(['y', 'z']);
    expect(t.$('table table tbody').textContent).to.equal('12');
  });
});
