// Builds dist/ and lib/. With `--dist`, only what a script tag needs.
import { buildDist } from './build/dist.js';
import { buildLib } from './build/lib.js';

await buildDist();
if (!process.argv.includes('--dist')) await buildLib();
