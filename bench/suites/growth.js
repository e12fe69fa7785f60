// How cost grows from one size to ten times that size. docs/performance.md has the method.
import { parseArgs } from 'node:util';
import { fixtureRoutes } from '../../test/support/everything.js';
import { startPusherServer } from '../../test/support/pusher-server.js';
import { fixtureCases, namedCases } from '../growth/cases.js';
import { measure } from '../growth/measure.js';

const WHOLE = 15;
const LOCAL = 2;
const limitOf = (step) => (['start', 'removal', 'work'].includes(step) ? WHOLE : LOCAL);

const milliseconds = (cost) => cost.toFixed(cost < 1 ? 2 : cost < 10 ? 1 : 0);

export async function speed(bench) {
  const { values } = parseArgs({
    strict: false,
    options: {
      case: { type: 'string', default: '' },
      size: { type: 'string', default: '30' },
      rounds: { type: 'string', default: '2' },
      actions: { type: 'string', default: 'key,click,node,use' },
      siblings: { type: 'boolean', default: false },
    },
  });
  const wanted = new RegExp(values.case, 'i');
  const cases = [...namedCases, ...fixtureCases({ asSiblings: values.siblings })].filter(
    ({ name }) => wanted.test(name),
  );
  if (!cases.length) throw new Error(`No case matches ${wanted}.`);

  Object.assign(bench.server.routes, fixtureRoutes);
  const pusher = await startPusherServer();
  const sizes = [Number(values.size), values.size * 10];
  const settings = {
    sizes,
    actions: values.actions.split(','),
    rounds: Number(values.rounds),
    config: { modules: { rx: pusher.settings } },
  };
  console.log(
    `  The ratio of CPU time at ${sizes[1]} to that at ${sizes[0]}, and ms at ${sizes[1]}.`,
  );
  let over = 0;
  try {
    for (const testCase of cases) {
      const steps = Object.entries(await measure(bench, testCase, settings)).map(
        ([step, [small, large]]) => {
          const isOver = large / small > limitOf(step);
          const figures = `${(large / small).toFixed(1)}× (${milliseconds(large)})`;
          return { isOver, text: `${step} ${figures}${isOver ? ' OVER' : ''}`.padEnd(19) };
        },
      );
      if (steps.some(({ isOver }) => isOver)) over++;
      console.log(
        `  ${testCase.name.padEnd(42)}${steps.map(({ text }) => text).join(' ')}`.trimEnd(),
      );
    }
  } finally {
    await pusher.close();
  }
  console.log(
    `  ${over} of ${cases.length} cases are over ${WHOLE}×, or ${LOCAL}× for a local action.`,
  );
}
