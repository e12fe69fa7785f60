import { Idiomorph } from '../../../node_modules/idiomorph/dist/idiomorph.esm.js';
import { click, expect, record, settle } from '../../support/page.js';
import { body, head, mountTable, range } from './support.js';

const selected = (t) => window.tableX.getSelected(t.table).map((row) => row.textContent);

describe('selecting rows', () => {
  it('takes all rows that match the search, on every page, and no others', async () => {
    const t = await mountTable(
      `<table tx-selectable tx-sortable tx-paginate tx-per-page="2" tx-filter="1">${head('N')}${body(range(12, (n) => n))}</table>`,
    );
    const events = record(t.root, 'tx:select');
    const all = t.$('th input');
    await click(all);
    expect(selected(t)).to.eql(['1', '10', '11', '12']);
    expect(events.map(({ detail }) => detail.rows.length)).to.eql([4]);
    expect(t.$$('[aria-sort]')).to.eql([]);
    window.tableX.setFilter(t.table, '');
    expect([all.checked, all.indeterminate]).to.eql([false, true]);
    await click(t.$('td input'));
    expect(selected(t)).to.eql(['10', '11', '12']);
  });

  it('tells a model on the checkboxes of select-all', async () => {
    const box = (n) => `<input type="checkbox" value="${n}" bx-model="ids">`;
    const t = await mountTable(
      `<div bx-scope='{"ids": []}'><table tx-selectable>${head('', 'N')}${body(range(3, (n) => [box(n), n]))}</table></div>`,
    );
    const { data } = window.bxXFactory.autoInit(t.table);
    await click(t.$('td input'));
    await click(t.$('th input'));
    expect([[...data.ids], selected(t)]).to.eql([
      ['1', '2', '3'],
      ['1', '2', '3'],
    ]);
    await click(t.$('th input'));
    expect([[...data.ids], selected(t)]).to.eql([[], []]);
  });

  it('finds a row again among checkboxes that differ only in name', async () => {
    const rows = body(range(3, (n) => [`<input type="checkbox" name="drop[${n}]" value="1">`, n]));
    const t = await mountTable(`<table tx-selectable>${head('', 'N')}${rows}</table>`);
    await click(t.$$('td input')[2]);
    t.table.tBodies[0].outerHTML = rows;
    await settle();
    expect(selected(t)).to.eql(['3']);
  });

  it('keeps the selection through a morph that changes nothing else', async () => {
    const rows = body(range(3, (n) => [`<input type="checkbox" value="${n}">`, n]));
    const t = await mountTable(`<table tx-selectable>${head('', 'N')}${rows}</table>`);
    await click(t.$$('td input')[1]);
    Idiomorph.morph(t.table.tBodies[0], rows);
    await settle();
    expect(selected(t)).to.eql(['2']);
  });

  it('does not pass from a removed row to its twin', async () => {
    const t = await mountTable(`<table tx-selectable>${head('N')}${body([1, 1])}</table>`);
    await click(t.$('td input'));
    t.rows()[0].remove();
    await settle();
    expect(selected(t)).to.eql([]);
  });

  it("uses the page's own checkboxes, so that a form submits them", async () => {
    const box = (n) =>
      `<input type="checkbox" name="id" value="${n}" ${n === 2 ? 'disabled' : ''}>`;
    const rows = body(range(3, (n) => [box(n), n]));
    const t = await mountTable(`<form><table tx-selectable>${head('', 'N')}${rows}</table></form>`);
    const submitted = () => new FormData(t.$('form')).getAll('id');
    await click(t.$('th input'));
    expect(submitted()).to.eql(['1', '3']);
    t.table.tBodies[0].outerHTML = rows;
    await settle();
    expect(submitted()).to.eql(['1', '3']);
    t.$('form').reset();
    await settle();
    expect([t.$('th input').checked, t.$$('[tx-selected]').length]).to.eql([false, 0]);
  });
});

describe('exporting rows', () => {
  it('gives the whole view, and keeps formulas as text', async () => {
    const rows = [
      ['=1+1', '-40', 'x'],
      ['@home, "a"', '$1,200', 'x'],
      ['-2', '5', 'x'],
      ['+a', '<td data-value="7">=7</td>', 'x'],
      ['left out', '1', 'y'],
    ];
    const t = await mountTable(
      `<table tx-paginate tx-per-page="1" tx-sort="-Sum" tx-filter="x">${head('Name', 'Sum', '<th tx-export="false">Tag</th>')}${body(rows)}</table>`,
    );
    expect((await window.tableX.toCSV(t.table)).split('\r\n')).to.eql([
      'Name,Sum',
      `"'@home, ""a""","$1,200"`,
      "'+a,'=7",
      "'-2,5",
      "'=1+1,-40",
      '',
    ]);
  });

  it('leaves out every column under a header that says so', async () => {
    const t = await mountTable(
      `<table tx-export>${head('A', '<th colspan="2" tx-export="false">B</th>', '<th tx-export="False">C</th>')}${body([[1, 2, 3, 4]])}</table>`,
    );
    expect(await window.tableX.toCSV(t.table)).to.equal('A\r\n1\r\n');
  });

  it('repeats a cell that spans rows, and leaves notes out', async () => {
    const rows = [['<td rowspan="2">a</td>', 1], [2], ['<td colspan="2">note</td>']];
    const t = await mountTable(`<table tx-export>${head('A', 'B')}${body(rows)}</table>`);
    expect(await window.tableX.toCSV(t.table)).to.equal('A,B\r\na,1\r\na,2\r\n');
  });
});
