import { GENX } from '../harness.js';

const SORTABLE = '/node_modules/sortablejs/Sortable.min.js';

function board(zones, itemsEach) {
  const item = '<li dx-draggable="task" style="height:24px">Task</li>';
  const zone = `<ul dx-drop-zone dx-sort style="width:100px;margin:4px;padding:0">${item.repeat(itemsEach)}</ul>`;
  return `<div style="display:grid;grid-template-columns:repeat(10,auto)">${zone.repeat(zones)}</div>`;
}

/** Picks an item up as soon as the module is there, so that `genx.ready` waits for the rest. */
const PICK_UP = `<script>
  const set = (api) => queueMicrotask(() => api.startKeyboardDrag(document.querySelector('li')));
  Object.defineProperty(window, 'DragX', { set });
</script>`;

export const sizes = [
  { label: 'A sortable list, as loaded', body: board(1, 3), limit: 15.5 },
  {
    label: 'A sortable list, with what its first drag fetches',
    body: board(1, 3) + PICK_UP,
    limit: 28.5,
  },
];

/** The scripts are fetched once beforehand, so that both are timed on what they do. */
async function startUp(page, library) {
  return page.evaluate(
    async ({ library, GENX, SORTABLE }) => {
      const { addScript, time } = window.bench;
      const board = document.querySelector('div');
      board.remove();
      await addScript(library === 'genX' ? GENX : SORTABLE);
      await window.genx?.load('dx');
      document.body.append(board);
      // In the same task, so that the observer has not seen the board yet.
      board.getBoundingClientRect();
      return time(() => {
        if (window.genx) return new Promise(queueMicrotask);
        // The fallback is how SortableJS follows a pointer itself, as it does on touch screens.
        const options = { group: 'all', animation: 150, forceFallback: true };
        for (const list of board.children) window.Sortable.create(list, options);
      });
    },
    { library, GENX, SORTABLE },
  );
}

/** The least that a keyboard needs, with no library at all. */
const tabStopsOnly = (page) =>
  page.evaluate(async () => ({
    start: await window.bench.time(() => {
      for (const item of document.querySelectorAll('li')) item.tabIndex = 0;
    }),
  }));

/** Drags with the real mouse, and reads the browser's own account of the time that it took. */
async function moveCost(page, [toX, toY]) {
  const MOVES = 60;
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  async function busyMs() {
    const { metrics } = await session.send('Performance.getMetrics');
    const counted = metrics.filter(({ name }) =>
      /^(Script|Layout|RecalcStyle)Duration$/.test(name),
    );
    return counted.reduce((sum, { value }) => sum + value * 1000, 0);
  }
  await page.mouse.move(50, 24);
  await page.mouse.down();
  await page.mouse.move(56, 30, { steps: 3 });
  await page.waitForSelector('.dx-ghost,.sortable-fallback');
  const before = await busyMs();
  await page.mouse.move(toX, toY, { steps: MOVES });
  const cost = ((await busyMs()) - before) / MOVES;
  // Moves within one row change no order, which leaves the zone lookup and the preview.
  const lookup = await page.evaluate(
    ([x, y]) =>
      window.bench.time(() => {
        for (let step = 0; step < 200; step++) {
          const init = {
            clientX: x + (step % 2),
            clientY: y,
            pointerId: 1,
            buttons: 1,
            bubbles: true,
          };
          document.body.dispatchEvent(new PointerEvent('pointermove', init));
        }
      }),
    [toX, toY],
  );
  return { move: cost, lookup: lookup / 200 };
}

export async function speed(bench) {
  for (const [name, body, target] of [
    ['1,000 items', board(1, 1000), [60, 400]],
    ['100 zones', board(100, 2), [900, 400]],
  ]) {
    const contender = (library) => ({
      body,
      run: async (page) => ({
        start: await startUp(page, library),
        ...(await moveCost(page, target)),
      }),
    });
    const { genX, SortableJS, bare } = await bench.compare(
      {
        genX: contender('genX'),
        SortableJS: contender('SortableJS'),
        bare: { body, run: tabStopsOnly },
      },
      5,
    );
    const print = (label, value, limit) =>
      bench.print(`${name}: ${label}`, value, { unit: 'ms', limit });
    print('start-up, SortableJS', SortableJS.start);
    print('start-up, a loop that only sets tabindex', bare.start);
    print('start-up, genX', genX.start, +SortableJS.start.toFixed(2));
    print('script, style and layout a move, SortableJS', SortableJS.move);
    print('script, style and layout a move, genX', genX.move, +SortableJS.move.toFixed(2));
    print('a move event with its zone lookup, genX', genX.lookup, 0.5);
  }
}
