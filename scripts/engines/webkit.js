import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { webdriverLauncher } from '@web/test-runner-webdriver';
import { findOnPath, programPath } from '../browser.js';
import { listen } from '../static-server.js';
import { pageOf } from './webdriver-page.js';

function startProcess(program, args, options) {
  const child = spawn(program, args, { stdio: 'ignore', ...options });
  child.unref();
  process.on('exit', () => child.kill());
  return child;
}

export async function start() {
  const driver = programPath('WEBKIT_DRIVER_PATH', ['WebKitWebDriver'], ['webkit2gtk-driver']);
  const xvfb = programPath('XVFB_PATH', ['Xvfb'], ['xvfb']);
  const binary = findOnPath(
    readdirSync('/usr/lib').flatMap((folder) =>
      ['4.1', '4.0'].map((api) => `/usr/lib/${folder}/webkit2gtk-${api}/MiniBrowser`),
    ),
  );

  const screen = startProcess(
    xvfb,
    ['-displayfd', '1', '-screen', '0', '1600x1200x24', '-nolisten', 'tcp'],
    {
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  const [display] = await once(screen.stdout, 'data');
  screen.stdout.unref();
  const free = await listen();
  const { port } = free.server.address();
  await free.close();
  startProcess(driver, ['--host=127.0.0.1', `--port=${port}`], {
    env: {
      ...process.env,
      DISPLAY: `:${String(display).trim()}`,
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    },
  });
  const isUp = () => fetch(`${free.url}/status`).catch(() => false);
  for (let tries = 0; tries < 100 && !(await isUp()); tries++) await sleep(100);

  const launcher = webdriverLauncher({
    hostname: '127.0.0.1',
    port,
    capabilities: {
      browserName: 'MiniBrowser',
      'wdio:enforceWebDriverClassic': true,
      'webkitgtk:browserOptions': { binary, args: ['--automation'] },
    },
  });
  const page = pageOf(() => launcher.driver);
  const startSession = launcher.startSession.bind(launcher);
  return Object.assign(launcher, {
    type: 'puppeteer',
    getPage: () => page,
    async startSession(id, url) {
      // The same size as in the other engines.
      await launcher.ensureManagerInitialized();
      await page.setViewport({ width: 800, height: 600 });
      return startSession(id, url);
    },
  });
}
