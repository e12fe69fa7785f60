import { cpus } from 'node:os';
import { setTimeout as pause } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { launchChromium } from '../scripts/browser.js';
import { serve } from '../scripts/static-server.js';

export const GENX = '/dist/bootloader.js';

export const median = (values) => [...values].sort((a, b) => a - b)[Math.floor(values.length / 2)];

/** A browser works on a new window for a second or so, which would be timed with the library. */
export async function machineIdle() {
  const busyMs = () => cpus().reduce((sum, { times }) => sum + times.user + times.sys, 0);
  for (let turn = 0; turn < 50; turn++) {
    const before = busyMs();
    await pause(100);
    if (busyMs() - before <= 20) return;
  }
}

/** Available in every page as `window.bench`. */
function pageTools() {
  window.bench = {
    addScript: (src, type = '') =>
      new Promise((onload, onerror) =>
        document.head.append(
          Object.assign(document.createElement('script'), { src, type, onload, onerror }),
        ),
      ),
    /** Milliseconds from the start of `work` to the end of the layout that it causes. */
    async time(work) {
      document.body.getBoundingClientRect();
      const began = performance.now();
      await work();
      document.body.getBoundingClientRect();
      return performance.now() - began;
    },
  };
}

export async function startBench() {
  // Cross-origin isolation gives performance.now() its finest resolution.
  const headers = {
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Cross-Origin-Embedder-Policy': 'require-corp',
  };
  const server = await serve({}, { headers });
  const browser = await launchChromium(['--js-flags=--expose-gc', '--enable-precise-memory-info']);

  const bench = {
    server,

    /** Runs `use(page)` on a fresh page that has this body and no script. */
    async withPage(body, use) {
      server.routes['/'] =
        `<!doctype html><html lang="en-US"><meta charset="utf-8"><body>${body}</body></html>`;
      const page = await browser.newPage();
      try {
        await page.addInitScript(pageTools);
        await page.goto(server.url, { timeout: 120_000 });
        return await use(page);
      } finally {
        await page.close();
      }
    },

    /**
     * Runs the contenders in turn, several times over, so that they share the machine's moods.
     * Each is `{ body, run(page) }` and gives named figures; the result has the median of each.
     */
    async compare(contenders, rounds = 7) {
      const samples = {};
      for (let round = 0; round < rounds; round++) {
        for (const [name, { body, run }] of Object.entries(contenders)) {
          const runAlone = (page) => machineIdle().then(() => run(page));
          (samples[name] ??= []).push(await bench.withPage(body, runAlone));
        }
      }
      const medians = (runs) =>
        Object.fromEntries(
          Object.keys(runs[0]).map((key) => [key, median(runs.map((run) => run[key]))]),
        );
      return Object.fromEntries(
        Object.entries(samples).map(([name, runs]) => [name, medians(runs)]),
      );
    },

    /** The gzipped bytes of every file that a page with this body fetches. */
    download: (body) =>
      bench.withPage(body, async (page) => {
        const bodies = [];
        page.on(
          'response',
          (response) => response.url().includes('/dist/') && bodies.push(response.body()),
        );
        await page.evaluate(
          (src) => window.bench.addScript(src).then(() => window.genx.ready),
          GENX,
        );
        return (await Promise.all(bodies)).reduce(
          (sum, bytes) => sum + gzipSync(bytes, { level: 9 }).length,
          0,
        );
      }),

    /** Prints one figure, and returns whether it is within its limit. */
    print(label, value, { unit = '', limit } = {}) {
      const isWithin = limit === undefined || value <= limit;
      const verdict = limit === undefined ? '' : `  ${isWithin ? 'within' : 'OVER'} ${limit}`;
      console.log(
        `  ${label.padEnd(58)}${value.toFixed(value < 1 ? 3 : 2).padStart(10)} ${unit.padEnd(2)}${verdict}`,
      );
      return isWithin;
    },

    close: () => Promise.all([browser.close(), server.close()]),
  };
  return bench;
}
