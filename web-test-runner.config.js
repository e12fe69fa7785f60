import { readFileSync } from 'node:fs';
import path from 'node:path';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { ROOT } from './scripts/files.js';
import { fixtureIndexPlugin } from './test/support/fixture-index.js';
import { realtimePlugin } from './test/support/realtime-plugin.js';
import { UNDRIVABLE } from './test/support/undrivable.js';

/** `chromium`, `firefox`, `webkit` or `fallbacks`. */
const name = process.env.ENGINE ?? 'chromium';
const { start, prelude = '' } = await import(`./scripts/engines/${name}.js`);
const launcher = await start();

const leftOut = UNDRIVABLE.filter(({ engines }) => engines.includes(name));
for (const { title, reason } of leftOut) console.log(`Not run in ${name}: "${title}". ${reason}`);

// These drivers may answer before the page has had the input.
const retries = name === 'firefox' || name === 'webkit' ? 2 : 0;

/** Vite's `?inline` import, which the runner's own server lacks. */
const inlineCssPlugin = {
  name: 'inline-css',
  serve(context) {
    if (!context.url.endsWith('.css?inline')) return undefined;
    const css = readFileSync(path.join(ROOT, context.path), 'utf8');
    return { body: `export default ${JSON.stringify(css)};`, type: 'js' };
  },
};

export default {
  files: 'test/**/*.test.js',
  hostname: '127.0.0.1',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // Pages that run side by side fight over the keyboard and the pointer.
  concurrency: 1,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 15_000, retries } },
  // Tests assert on reports through `genx:error`.
  filterBrowserLogs: ({ type, args }) => !(type === 'warn' && String(args[0]).startsWith('genX ')),
  testRunnerHtml: (framework) =>
    `<!doctype html><html lang="en-US"><head><title>Test</title><script>window.undrivable = ${JSON.stringify(leftOut.map(({ title }) => title))};${prelude}</script></head><body><script type="module" src="${framework}"></script></body></html>`,
  browsers: [launcher],
  plugins: [
    inlineCssPlugin,
    fixtureIndexPlugin,
    esbuildPlugin({ ts: true, tsconfig: path.join(ROOT, 'tsconfig.json') }),
    realtimePlugin(),
  ],
};
