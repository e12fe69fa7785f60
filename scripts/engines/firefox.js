import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { programPath } from '../browser.js';

export function start() {
  const executablePath = programPath('FIREFOX_PATH', ['firefox', 'firefox-esr'], ['firefox-esr']);
  const launcher = chromeLauncher({
    puppeteer,
    launchOptions: { browser: 'firefox', executablePath, args: [] },
  });
  return Object.assign(launcher, { name: 'Firefox' });
}
