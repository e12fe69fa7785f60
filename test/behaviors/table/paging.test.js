import { Idiomorph } from '../../../node_modules/idiomorph/dist/idiomorph.esm.js';
import { click, errors, expect, press, record, settle, type, until } from '../../support/page.js';
import { announced, body, head, mountTable, range, row } from './support.js';

const numbers = (count, attributes) =>
  `<table ${attributes}>${head('N')}${body(range(count, (n) => n))}</table>`;
const PLACES =
  head('City', 'Note') +
  body([
    ['São Paulo', 'C++ (big)'],
    ['Zürich', 'lake'],
    ['Łódź', 'a.b'],
    ['Paul Lake', 'axb'],
  ]);

describe('paging a table', () => {
  it('shows ten rows and where they are, and keeps the focus in the pager', async () => {
    const t = await mountTable(numbers(240, 'tx-paginate'));
    expect(t.$('[rel=prev]').disabled).to.equal(true);
    await click(t.$('[rel=next]'));
    expect(t.column()).to.eql(range(10, (n) => `${n + 10}`));
    expect(t.status()).to.equal('11–20 of 240');
    await until(() => announced() === '11–20 of 240');
    await click(t.$('[aria-label="Page 24"]'));
    expect(document.activeElement).to.equal(t.$('[aria-current=page]'));
    await click(t.$('[rel=prev]'));
    t.$('[rel=next]').focus();
    await press('Enter', 'Enter');
    expect(t.status()).to.equal('231–240 of 240');
    expect(document.activeElement).to.equal(t.$('[rel=next][aria-disabled]'));
  });

  it('has methods on the element, and clamps the page', async () => {
    const t = await mountTable(`<gx-table paginate per-page="5">${numbers(30, '')}</gx-table>`);
    const element = t.$('gx-table');
    element.setSort('N', 'desc');
    element.setFilter('1');
    element.setPage(99);
    expect(t.column()).to.eql(['10', '1']);
    expect(window.tableX.getState(element)).to.eql({
      sort: [{ column: 0, direction: 'desc', name: 'N' }],
      filter: '1',
      page: 3,
      pages: 3,
      perPage: 5,
      total: 30,
      matches: 12,
      virtual: false,
    });
    t.table.outerHTML = numbers(20, '');
    await settle();
    expect(t.column()).to.eql(['1']);
    element.setSort('Nope');
    expect(errors).to.have.length(1);
    expect(window.tableX.getState(t.root)).to.equal(null);
  });

  it('submits the edits of rows that are off the page, and nothing of its own', async () => {
    const rows = range(3, (n) => `<input name="n${n}" value="${n}">`);
    const t = await mountTable(
      `<form><table tx-paginate tx-per-page="2" tx-filterable tx-sort="N">${head('N')}${body(rows)}</table><button>Save</button></form>`,
    );
    const submits = record(t.root, 'submit');
    t.root.addEventListener('submit', (event) => event.preventDefault());
    await click(t.$('[name=n1]'));
    await type('9');
    expect(t.rows()[0].contains(document.activeElement)).to.equal(true);
    await click(t.$('.tx-filter-input'));
    await press('Enter');
    expect(t.rows().map((tr) => tr.querySelector('input').name)).to.eql(['n2', 'n3']);
    expect(Object.fromEntries(new FormData(t.$('form')))).to.eql({ n1: '19', n2: '2', n3: '3' });
    expect(submits).to.eql([]);
  });
});

describe('searching a table', () => {
  it('ignores case and accents, takes punctuation literally, and needs every word', async () => {
    const t = await mountTable(`<table tx-filterable>${PLACES}</table>`);
    const find = (query) => (window.tableX.setFilter(t.table, query), t.column());
    expect(find('SAO')).to.eql(['São Paulo']);
    expect(find('lodz')).to.eql(['Łódź']);
    expect(find('c++ (')).to.eql(['São Paulo']);
    expect(find('a.b')).to.eql(['Łódź']);
    expect(find(' lake  zur ')).to.eql(['Zürich']);
    expect(find('richlake')).to.eql([]);
    expect(t.status()).to.equal('No matching rows');
    expect(find('')).to.eql(['São Paulo', 'Zürich', 'Łódź', 'Paul Lake']);
  });

  it('passes over what a cell hides, for as long as it does', async () => {
    const t = await mountTable(
      `<table tx-filter="late">${head('N', 'State')}${body([
        [1, '<b>Paid</b><i hidden>Late</i>'],
        [2, '<b hidden>Paid</b><i>Late</i>'],
        [3, 'Paid<dialog>Mark as late?</dialog>'],
      ])}</table>`,
    );
    expect(t.column()).to.eql(['2']);
    expect(await window.tableX.toCSV(t.table)).to.equal('N,State\r\n2,Late\r\n');
    t.$('i[hidden]').hidden = false;
    await settle();
    expect(t.column()).to.eql(['1', '2']);
  });

  it('waits for a pause in typing, and looks only in the named columns', async () => {
    const t = await mountTable(
      `<table tx-filterable tx-filter-columns="city" tx-filter-debounce="60000">${PLACES}</table>`,
    );
    await click(t.$('input'));
    await type('lak');
    expect(t.rows()).to.have.length(4);
    t.table.setAttribute('tx-filter-debounce', '1');
    await type('e');
    await until(() => expect(t.column()).to.eql(['Paul Lake']));
  });

  it('keeps the text and the focus through a morph', async () => {
    const html = `<table tx-filterable tx-filter-debounce="0">${PLACES}</table>`;
    const t = await mountTable(html);
    await click(t.$('input'));
    await type('pa');
    Idiomorph.morph(t.root, html, { morphStyle: 'innerHTML' });
    await settle();
    await type('ulo');
    await until(() => expect(t.column()).to.eql(['São Paulo']));
  });

  it('takes its strings from the configuration', async () => {
    window.genxConfig = {
      modules: { tx: { messages: { range: '{from} bis {to} von {total}', next: 'Weiter' } } },
    };
    const t = await mountTable(numbers(1200, 'tx-paginate lang="de"'));
    expect([t.status(), t.$('[rel=next]').textContent]).to.eql(['1 bis 10 von 1.200', 'Weiter']);
  });
});

describe('rows that change', () => {
  const sortedTable = () =>
    mountTable(
      `<table tx-sortable tx-sort="-N" tx-paginate tx-per-page="3">${head('N')}${body([2, 5, 1, 4, 3])}</table>`,
    );
  const unsorted = async (t) => {
    t.table.removeAttribute('tx-paginate');
    window.tableX.setSort(t.table, null);
    await settle();
    return t.column().join('');
  };

  it('join the sort and the page, and keep their place in the original order', async () => {
    const t = await sortedTable();
    t.table.tBodies[0].insertAdjacentHTML('beforeend', row(9));
    await settle();
    t.table.tBodies[0].insertAdjacentHTML('afterbegin', row(0));
    await settle();
    expect(t.column()).to.eql(['9', '5', '4']);
    t.rows()[1].outerHTML = row(7);
    await settle();
    t.rows()[2].cells[0].firstChild.data = '8';
    await settle();
    expect(t.column()).to.eql(['9', '8', '7']);
    t.rows()[0].remove();
    await settle();
    expect(t.status()).to.equal('1–3 of 6');
    expect(await unsorted(t)).to.equal('027183');
  });

  it('never come back once they are swapped out', async () => {
    const t = await sortedTable();
    window.tableX.setPage(t.table, 2);
    t.table.tBodies[0].outerHTML = body([6, 8]);
    await settle();
    expect(t.column()).to.eql(['8', '6']);
    expect(await unsorted(t)).to.equal('68');
  });

  it('are all in a snapshot, with their original order', async () => {
    const t = await sortedTable();
    window.tableX.setSort(t.table, 'N');
    t.root.innerHTML = `${t.root.innerHTML}`;
    await settle();
    expect(t.column()).to.eql(['1', '2', '3']);
    expect(await unsorted(t)).to.equal('25143');
  });

  it('may come from a bound list', async () => {
    const t = await mountTable(
      `<div bx-scope='{"list": [{"n": 2}, {"n": 3}, {"n": 1}]}'>
        <table tx-sortable tx-paginate tx-per-page="2">${head('N')}<tbody>
          <template bx-for="item in list"><tr><td bx-bind="item.n"></td></tr></template>
        </tbody></table></div>`,
    );
    const { list } = window.bxXFactory.autoInit(t.table).data;
    const shown = async () => {
      await settle();
      return t
        .$$('tbody tr:not([tx-hidden])')
        .map((tr) => tr.textContent)
        .join('');
    };
    expect([await shown(), t.status()]).to.eql(['23', '1–2 of 3']);
    window.tableX.setSort(t.table, 'N', 'desc');
    expect(await shown()).to.equal('32');
    list.push({ n: 5 });
    expect(await shown()).to.equal('53');
    list[2].n = 4;
    expect(await shown()).to.equal('54');
    window.tableX.setSort(t.table, null);
    expect(await shown()).to.equal('23');
    list.unshift({ n: 7 });
    expect([await shown(), t.status()]).to.eql(['72', '1–2 of 5']);
    window.tableX.setFilter(t.table, '4');
    expect(await shown()).to.equal('4');
  });

  const cell = '<tr><td bx-bind="item.n"></td><td></td></tr>';
  const loop = (html) => `<template bx-for="item in list">${html}</template>`;
  for (const [name, html] of [
    ['rows', `<tbody>${loop(cell)}</tbody>`],
    ['rows with details', `<tbody>${loop(`${cell}<tr tx-detail><td></td></tr>`)}</tbody>`],
    ['bodies', loop(`<tbody>${cell}</tbody>`)],
  ]) {
    it(`return to the order that a bound list of ${name} took while they were sorted`, async () => {
      const t = await mountTable(
        `<div bx-scope='{"list": [{"n": 2}, {"n": 5}, {"n": 1}, {"n": 4}]}'>
          <table tx-sortable>${head('N', 'Note')}${html}</table></div>`,
      );
      const { list } = window.bxXFactory.autoInit(t.table).data;
      const shown = () => t.table.textContent.replace(/\D/g, '');
      for (const edit of [
        () => list.reverse(),
        () => list.splice(2, 0, { n: 3 }, { n: 9 }),
        () => list.splice(0, 1) && list.push({ n: 7 }),
        () => list.push(list.shift()),
      ]) {
        window.tableX.setSort(t.table, 'N');
        edit();
        await settle();
        const numbers = list.map(({ n }) => n);
        expect(shown()).to.equal([...numbers].sort().join(''));
        window.tableX.setSort(t.table, null);
        expect(shown()).to.equal(numbers.join(''));
      }
    });
  }

  it('do not count while the page hides them', async () => {
    const t = await sortedTable();
    t.rows()[0].hidden = true;
    await settle();
    expect([t.column().join(''), t.status()]).to.eql(['432', '1–3 of 4']);
  });
});

describe('a table in server mode', () => {
  const served = () => mountTable(numbers(1, 'tx-server tx-paginate tx-per-page="1" tx-total="2"'));

  it('asks for the last page when its own has gone', async () => {
    const t = await served();
    await click(t.$('[rel=next]'));
    const events = record(t.root, 'tx:change');
    t.table.tBodies[0].outerHTML = '<tbody tx-total="1"></tbody>';
    await until(() => events.length > 0);
    await settle();
    expect(events.map(({ detail }) => detail.page)).to.eql([1]);
  });

  it('announces rows that come by a morph', async () => {
    const t = await served();
    await click(t.$('[rel=next]'));
    Idiomorph.morph(t.table.tBodies[0], row(2), { morphStyle: 'innerHTML' });
    await until(() => announced() === '2–2 of 2');
  });
});

describe('the look of a table', () => {
  const looks = (t) =>
    t.$$('table, thead, th, td').map((element) => {
      const { padding, border, backgroundColor, color, font, textAlign } =
        getComputedStyle(element);
      return [padding, border, backgroundColor, color, font, textAlign].join();
    });

  it('is ours when nothing else styles it', async () => {
    const t = await mountTable(numbers(2, 'tx-sortable class="orders"'));
    expect(parseFloat(getComputedStyle(t.$('td')).paddingTop)).to.be.above(4);
  });

  it('is the same in both forms', async () => {
    const cellsOf = (t) =>
      t.$$('th, td').map((cell) => {
        const { padding, borderBottom, color, fontSize, fontWeight } = getComputedStyle(cell);
        return [padding, borderBottom, color, fontSize, fontWeight];
      });
    const plain = await mountTable(numbers(2, 'tx-sortable'));
    const wrapped = await mountTable(`<gx-table sortable>${numbers(2, '')}</gx-table>`);
    expect(cellsOf(plain)).to.eql(cellsOf(wrapped));
  });

  for (const [name, url, css] of [
    ['Bootstrap', '/node_modules/bootstrap/dist/css/bootstrap.css'],
    ['Tailwind', '/node_modules/tailwindcss/preflight.css', '.table { width: 50% }'],
  ]) {
    it(`stays ${name}'s`, async () => {
      const sheet = `<style>@layer base { ${await (await fetch(url)).text()} ${css ?? ''} }</style>`;
      const plain = await mountTable(sheet + numbers(2, 'class="table"'));
      const wrapped = await mountTable(
        `<gx-table sortable>${numbers(2, 'class="table"')}</gx-table>`,
      );
      expect(looks(wrapped)).to.eql(looks(plain));
      expect(looks(await mountTable(numbers(2, 'class="table" tx-sortable')))).to.eql(looks(plain));
    });
  }
});
