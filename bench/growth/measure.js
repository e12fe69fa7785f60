import { GENX } from '../harness.js';
import { growthTools } from './page.js';

/** A local action is too short to be measured alone. */
const TURNS = 80;

// The box is contained, so that the browser need not lay the page out for a change within it.
const BODY = `<div id="aside" style="contain: strict; height: 6em"><input><button>Other</button></div>
  <div id="stage"></div>`;

/** Returns what gives the main thread's CPU time for a function in the page, in milliseconds. */
async function cpuTimer(page) {
  const client = await page.context().newCDPSession(page);
  await client.send('Performance.enable', { timeDomain: 'threadTicks' });
  const now = async () =>
    (await client.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime')
      .value * 1000;
  // Not through the driver, whose own script would be counted.
  const run = async (work, argument) => {
    const { exceptionDetails } = await client.send('Runtime.evaluate', {
      expression: `Promise.resolve((${functionSource(work)})(${JSON.stringify(argument)})).then(growth.rest)`,
      awaitPromise: true,
    });
    if (exceptionDetails) throw new Error(exceptionDetails.exception.description);
  };
  return async (work, argument) => {
    const before = await now();
    await run(work, argument);
    return (await now()) - before;
  };
}

/** A method's source is no expression until it has the keyword. */
const functionSource = (work) =>
  String(work).replace(/^(async )?(?!function|async)(\w+\()/, '$1function $2');

async function measureOnce(page, time, size, testCase, wanted) {
  const { markup, prepare, work, finish, actions } = testCase;
  const costs = {};
  await page.evaluate((html) => (window.html = html), markup(size));
  const start = await time(() => void (window.growth.stage.innerHTML = window.html));
  // The first round fetches the modules.
  await page.evaluate(() => window.genx.rescan().then(window.growth.rest));
  if (prepare) await time(prepare, size);
  if (work) costs.work = await time(work, size);
  if (finish) await time(finish);

  for (const action of work ? [] : wanted.filter((name) => !actions || actions.includes(name))) {
    const isPossible = await page.evaluate(async (name) => {
      window.act = window.growth.actions[name]?.();
      await window.growth.rest();
      return !!window.act;
    }, action);
    if (!isPossible) continue;
    const total = await time(async (turns) => {
      for (let turn = 0; turn < turns; turn++) {
        window.act(turn);
        await window.growth.settle();
      }
    }, TURNS);
    costs[action] = total / TURNS;
  }
  const removal = await time(() => window.growth.stage.replaceChildren());
  return work ? costs : { start, removal, ...costs };
}

/** By step, its least cost at each size. The first round only warms up. */
export function measure(bench, testCase, { sizes, rounds, actions, config }) {
  return bench.withPage(BODY, async (page) => {
    await page.evaluate(growthTools);
    await page.evaluate(
      ([src, settings]) => {
        window.genxConfig = settings;
        return window.bench.addScript(src).then(() => window.genx.ready);
      },
      [GENX, config],
    );
    const time = await cpuTimer(page);
    await measureOnce(page, time, sizes[0], testCase, actions);
    const least = {};
    for (let round = 0; round < rounds; round++) {
      for (const [at, size] of sizes.entries()) {
        const costs = await measureOnce(page, time, size, testCase, actions);
        for (const [step, cost] of Object.entries(costs)) {
          (least[step] ??= [])[at] = Math.min(least[step][at] ?? Infinity, cost);
        }
      }
    }
    return least;
  });
}
