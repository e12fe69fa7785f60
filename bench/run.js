// Runs every suite in bench/suites, or those named. With `--sizes`, only what pages download.
// A suite exports `speed(bench)` and `sizes`; see harness.js.
import path from 'node:path';
import { filesIn } from '../scripts/files.js';
import { startBench } from './harness.js';

const named = process.argv.slice(2).filter((argument) => !argument.startsWith('--'));
const sizesOnly = process.argv.includes('--sizes');
const bench = await startBench();

for (const file of filesIn('bench/suites', /\.js$/)) {
  const name = path.basename(file, '.js');
  if (named.length && !named.includes(name)) continue;
  const { sizes = [], speed } = await import(`../${file}`);
  if (sizesOnly && !sizes.length) continue;
  console.log(`\n${name}`);
  for (const { label, body, limit, measure } of sizes) {
    const kilobytes = (await (measure ? measure() : bench.download(body))) / 1000;
    // `limit` is a ceiling against accidents, about a tenth above the size.
    // Sizes are exact, so they can fail a build; times never do.
    if (!bench.print(label, kilobytes, { unit: 'kB', limit })) process.exitCode = 1;
  }
  if (!sizesOnly) await speed?.(bench);
}
await bench.close();
