// Installs the project's packages when they are missing or older than the lockfile.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from './files.js';

const modified = (file) => statSync(path.join(ROOT, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (modified('node_modules/.package-lock.json') < modified('package-lock.json')) {
  console.log('Installing packages with npm ci.');
  // Without scripts: no package needs one, and our own `prepare` would build once too often.
  execSync('npm ci --ignore-scripts --include=dev --no-audit --no-fund', {
    cwd: ROOT,
    stdio: 'inherit',
  });
}
