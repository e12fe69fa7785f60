import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';

const CHROMIUM_NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

const isRoot = process.getuid?.() === 0;

export const CHROMIUM_ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  // Without a graphics card, Chromium emulates one, which costs more than drawing without it.
  '--disable-gpu',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  // Chromium refuses to start as root with its sandbox on.
  ...(isRoot ? ['--no-sandbox'] : []),
];

export function findOnPath(names) {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return names
    .flatMap((name) => folders.map((folder) => path.resolve(folder, name)))
    .find(existsSync);
}

/** Returns false where system packages cannot be installed. */
export function installDebianPackages(packages) {
  if (!isRoot || !findOnPath(['apt-get'])) return false;
  console.log(`Installing ${packages.join(', ')} with apt-get.`);
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  execFileSync('apt-get', ['update', '-qq'], options);
  execFileSync('apt-get', ['install', '-y', '-qq', ...packages], options);
  return true;
}

/** The browser named by `CHROME_PATH`, else one on `PATH`, else one that is installed now. */
export function chromiumPath() {
  const named = process.env.CHROME_PATH;
  if (named && !existsSync(named)) throw new Error(`CHROME_PATH names no file: ${named}`);
  const found = named || findOnPath([...CHROMIUM_NAMES, chromium.executablePath()]);
  if (found) return found;

  console.log('No Chromium or Chrome was found on PATH or in CHROME_PATH, so one is installed.');
  if (!installDebianPackages(['chromium'])) {
    execFileSync('npx', ['playwright-core', 'install', 'chromium'], { stdio: 'inherit' });
  }
  return findOnPath([...CHROMIUM_NAMES, chromium.executablePath()]);
}

export const launchChromium = (args = []) =>
  chromium.launch({ executablePath: chromiumPath(), args: [...CHROMIUM_ARGS, ...args] });

/** The program named by a setting, else one on `PATH`, else one from Debian's packages. */
export function programPath(setting, names, packages) {
  const found =
    process.env[setting] ||
    findOnPath(names) ||
    (installDebianPackages(packages) && findOnPath(names));
  if (!found)
    throw new Error(`Install ${packages.join(' and ')}, or name ${names[0]} in ${setting}.`);
  return found;
}
