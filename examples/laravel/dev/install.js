// Installs what the example needs and lacks: PHP with Laravel, and soketi.
import { execSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { installDebianPackages } from '../../../scripts/browser.js';

const APP = path.dirname(import.meta.dirname);
const PACKAGES = ['php-cli', 'php-sqlite3', 'php-laravel-framework'];
const CHECK = `exit((int) !(extension_loaded('pdo_sqlite') && stream_resolve_include_path('Illuminate/autoload.php')));`;

if (spawnSync('php', ['-r', CHECK]).status !== 0 && !installDebianPackages(PACKAGES)) {
  throw new Error(`The example needs these Debian packages: ${PACKAGES.join(' ')}`);
}
if (!existsSync(path.join(APP, 'node_modules/.package-lock.json'))) {
  console.log('Installing soketi with npm ci.');
  // Hundreds of downloads, and npm gives up when one of them breaks off. A new try has the rest cached.
  const install = 'npm ci --ignore-scripts --no-audit --no-fund --prefer-offline';
  execSync([install, install, install].join(' || '), { cwd: APP, stdio: 'inherit' });
}
