// Runs the test/**/*.<kind>.js files with Node's runner, or the files named after the kind.
import { spawnSync } from 'node:child_process';
import { filesIn, ROOT } from './files.js';

const [kind, ...named] = process.argv.slice(2);
const files = named.length ? named : filesIn('test', RegExp(`\\.${kind}\\.js$`));
const flags = ['--import=tsx', '--test', '--test-concurrency=1', '--test-reporter=spec'];
process.exitCode =
  spawnSync(process.execPath, [...flags, ...files], { cwd: ROOT, stdio: 'inherit' }).status ?? 1;
