import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fixtures, useFullSite } from '../support/everything.js';
import { BOOTLOADER } from '../support/site.js';

const site = useFullSite();

/** A page with every module, in both forms. */
const NAMES =
  /^(format|smart|table$|scope|for|drop-zone|include|loading$|stream|channel$|a11y-field|ui-(modal$|tabs|dropdown$|button|combobox)|nav|sticky|scroll-spy)/;
const chosen = fixtures.filter(({ name }) => NAMES.test(name));
const PAGE = chosen
  .map(({ attribute, element }, index) => `<section>${index % 2 ? element : attribute}</section>`)
  .join('');

async function countObjects(devtools) {
  let json = '';
  const add = ({ chunk }) => (json += chunk);
  devtools.on('HeapProfiler.addHeapSnapshotChunk', add);
  await devtools.send('HeapProfiler.takeHeapSnapshot');
  devtools.off('HeapProfiler.addHeapSnapshotChunk', add);
  const { nodes, snapshot } = JSON.parse(json);
  const {
    node_fields: fields,
    node_types: [types],
  } = snapshot.meta;
  return nodes.filter(
    (value, index) => index % fields.length === 0 && /^(object|closure)$/.test(types[value]),
  ).length;
}

test('1,000 swaps of a page that uses every module leave nodes, listeners and heap flat', async (context) => {
  const head = `<script src="/node_modules/htmx2/dist/htmx.js"></script>${BOOTLOADER}`;
  const page = await site.open(`<main>${PAGE}</main>`, { head, config: site.echoConfig });
  const devtools = await page.context().newCDPSession(page);

  async function afterSwaps(count) {
    await page.evaluate(
      async ([html, count]) => {
        for (let swap = 0; swap < count; swap++) {
          window.htmx.swap('main', html, { swapStyle: 'innerHTML', settleDelay: 0 });
          await new Promise((resolve) => setTimeout(resolve));
        }
      },
      [PAGE, count],
    );
    await page
      .locator('[rx-source][data-rx-status=open], gx-stream[data-rx-status=open]')
      .waitFor();
    // Timers and frames that are pending hold on to the last few pages.
    await page.waitForTimeout(1500);
    for (let round = 0; round < 3; round++) await devtools.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners: listeners } = await devtools.send('Memory.getDOMCounters');
    const heap = (await devtools.send('Runtime.getHeapUsage')).usedSize;
    return { nodes, listeners, heap, objects: await countObjects(devtools) };
  }

  // The first swaps compile code and fill bounded caches.
  const before = await afterSwaps(500);
  const after = await afterSwaps(1000);
  context.diagnostic(JSON.stringify({ before, after }));
  const loaded = await page.evaluate(() => window.genx.loaded());
  assert.deepEqual(loaded.sort(), [
    'ax',
    'bx',
    'dx',
    'fx',
    'gx',
    'hx',
    'lx',
    'nx',
    'rx',
    'sx',
    'tx',
    'ux',
  ]);
  // Anything that every other swap left behind would exceed these.
  assert.ok(after.nodes - before.nodes < 100, 'nodes grew');
  assert.ok(after.listeners - before.listeners < 100, 'listeners grew');
  assert.ok(after.objects - before.objects < 500, 'objects grew');
  // The engine's optimized code is part of the heap, and goes on growing for a while.
  assert.ok(after.heap - before.heap < 2_000_000, 'the heap grew');
  assert.deepEqual(page.problems, []);
});
