import { seeded } from '../../test/support/random.js';
import { GENX, median } from '../harness.js';

const NAMES = 'Ada Björn Chen Dara Émile Farah Gus Hana Ivo Jun Kofi Lena'.split(' ');
const COLUMNS = ['Id', 'Customer', 'City', 'Date', 'Amount'];
const FEATURES = 'tx-sortable tx-paginate tx-per-page="25" tx-filterable';

function tableOf(count, attributes = '') {
  const { integer, pick, text } = seeded(1);
  const word = () => pick(NAMES) + text([...'aeiolnrst'], 6);
  const cells = (id) => [
    id,
    `${pick(NAMES)} ${word()}`,
    word(),
    new Date(integer(15_000, 20_000) * 864e5).toISOString().slice(0, 10),
    '$' + (integer(100, 9e6) / 100).toLocaleString('en-US', { minimumFractionDigits: 2 }),
  ];
  const rows = Array.from({ length: count }, (_, id) => `<tr><td>${cells(id + 1).join('<td>')}`);
  return `<table ${attributes}><thead><tr><th>${COLUMNS.join('<th>')}<tbody>${rows.join('')}</table>`;
}

export const sizes = [
  {
    label: 'A table that sorts, pages and searches',
    body: tableOf(30, FEATURES),
    limit: 29,
  },
  { label: 'A table that scrolls virtually', body: tableOf(30, 'tx-virtual'), limit: 32.5 },
];

/** `start` runs in the page, once the script has. */
const CONTENDERS = {
  genX: { script: GENX, start: () => window.genx.ready },
  DataTables: {
    script: '/node_modules/datatables.net/js/dataTables.min.js',
    start: (table) => void new window.DataTable(table, { pageLength: 25, order: [] }),
  },
  'simple-datatables': {
    script: '/node_modules/simple-datatables/dist/umd/simple-datatables.js',
    start: (table) => void new window.simpleDatatables.DataTable(table, { perPage: 25 }),
  },
};

/** Start is from asking for the script, on a page that shows the whole table, to the first page. */
const contender = (count, { script, start }) => ({
  body: tableOf(count, FEATURES),
  async run(page) {
    await page.evaluate(`void (window.startTable = ${start})`);
    return page.evaluate(async (src) => {
      const { addScript, time } = window.bench;
      const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
      const idle = () => pause(200).then(() => new Promise(requestIdleCallback));
      const heap = () => (window.gc(), performance.memory.usedJSHeapSize / 1e6);
      const firstRow = () => document.querySelector('tbody tr').textContent;

      const empty = heap();
      await idle();
      const table = document.querySelector('table');
      const figures = {
        start: await time(() => addScript(src).then(() => window.startTable(table))),
      };
      for (const [name, column] of Object.entries({ text: 1, date: 3, money: 4 })) {
        // As there is before any click of a user's.
        await idle();
        const header = document.querySelectorAll('th')[column];
        const before = firstRow();
        figures[name] = await time(async () => {
          (header.querySelector('button') ?? header).click();
          while (firstRow() === before) await pause();
        });
      }
      return { ...figures, memory: heap() - empty };
    }, script);
  },
});

export async function speed(bench) {
  for (const [count, rounds] of [
    [10_000, 3],
    [100_000, 1],
  ]) {
    // The larger table shows how genX's own cost grows.
    const results = await bench.compare(
      Object.fromEntries(
        Object.entries(CONTENDERS)
          .filter(([name]) => name === 'genX' || count === 10_000)
          .map(([name, entry]) => [name, contender(count, entry)]),
      ),
      rounds,
    );
    const rows = `${count.toLocaleString('en-US')} rows`;
    for (const [name, figures] of Object.entries(results)) {
      figures.sort = median([figures.text, figures.date, figures.money]);
      bench.print(`${rows}, ${name}: start`, figures.start, { unit: 'ms' });
      for (const kind of ['text', 'date', 'money']) {
        bench.print(`${rows}, ${name}: click to sorted, ${kind}`, figures[kind], { unit: 'ms' });
      }
      bench.print(`${rows}, ${name}: script heap`, figures.memory, { unit: 'MB' });
    }
    const { genX, ...peers } = results;
    if (!Object.keys(peers).length) continue;
    for (const [figure, limit] of [
      ['start', 0.1],
      ['sort', 0.6],
    ]) {
      const best = Math.min(...Object.values(peers).map((peer) => peer[figure]));
      bench.print(`${rows}: ${figure}, against the faster peer`, genX[figure] / best, { limit });
    }
  }
}
