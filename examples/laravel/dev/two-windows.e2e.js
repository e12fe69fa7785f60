import './install.js';
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { after, before, test } from 'node:test';
import { findOnPath, installDebianPackages, launchChromium } from '../../../scripts/browser.js';
import { eventually, hasStatus, hasText } from '../../../test/behaviors/realtime/support.js';
import { startServers } from './servers.js';

/** After a refused attempt, pusher-js waits 15 seconds, and then 30. */
const RECONNECT_MS = 60_000;

let servers, browser, ada, bo;
const problems = [];

async function join(name) {
  const page = await browser.newPage();
  const watch = (url) =>
    new URL(url).hostname === '127.0.0.1' || problems.push(`reached for ${url}`);
  page.on('request', (request) => watch(request.url()));
  page.on('websocket', (socket) => watch(socket.url()));
  page.on('pageerror', (error) => problems.push(String(error)));
  page.on('console', (line) => line.text().startsWith('genX') && problems.push(line.text()));
  await page.goto(servers.url);
  await page.getByLabel('Your name').fill(name);
  await page.getByRole('button', { name: 'Join' }).click();
  for (const channel of ['main', '#comments', '[rx-notifications]'])
    await hasStatus(page, channel, 'open');
  return page;
}

async function post(page, text) {
  await page.fill('#body', text);
  await page.getByRole('button', { name: 'Post' }).click();
}

const shows = (page, comments) => hasText(page, '#comments > li > p', comments);
const bothShow = (...comments) => Promise.all([ada, bo].map((page) => shows(page, comments)));
/** Members are listed as they arrive, and after a restart either may be first. */
const roster = async (page) =>
  (await page.locator('[rx-count],#members li').allTextContents()).sort();
const bothAreHere = () =>
  Promise.all([ada, bo].map((page) => eventually(() => roster(page), ['2', 'Ada', 'Bo'])));

before(async () => {
  if (!findOnPath(['ss'])) installDebianPackages(['iproute2']);
  servers = await startServers();
  browser = await launchChromium(['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1']);
  ada = await join('Ada');
  bo = await join('Bo');
});

after(async () => {
  await browser?.close();
  servers?.stop();
});

test('soketi listens on the loopback address only', () => {
  const addresses = execFileSync('ss', ['-Htulnp'], { encoding: 'utf8' })
    .split('\n')
    .filter((line) => line.includes(`pid=${servers.socketServer.pid},`))
    .map((line) => line.split(/\s+/)[4].replace(/:\d+$/, ''));
  assert.deepEqual(addresses, ['127.0.0.1', '127.0.0.1', '127.0.0.1']);
});

test('each window shows who is here, and who is typing', async () => {
  await bothAreHere();
  await ada.locator('#body').pressSequentially('Hm');
  await hasText(bo, '[rx-typing]', 'Ada is typing…');
});

test('a refused comment gets the server’s message, and a forged request is turned away', async () => {
  await post(ada, 'x');
  await ada.locator('#composer').getByText('The comment needs at least 3 characters.').waitFor();
  const forged = await ada.request.post(`${servers.url}/comments`, { form: { body: 'Forged' } });
  assert.equal(forged.status(), 419);
});

test('a comment reaches the other window, and a mention becomes a toast', async () => {
  const sent = ada.waitForRequest((request) => request.method() === 'POST');
  await post(ada, 'Hello @Bo <b>');
  assert.match((await sent).headers()['x-socket-id'], /^\d+\.\d+$/);
  await bothShow('Hello @Bo <b>');
  await bo.getByText('Ada mentioned you.').first().waitFor();
  assert.equal(await ada.inputValue('#body'), '');
});

test('an edit keeps its draft while others write, and then reaches them', async () => {
  await ada.getByText('Edit').click();
  await ada.getByLabel('Your comment').fill('Hello all');
  await post(bo, 'Good morning');
  await bothShow('Good morning', 'Hello @Bo <b>');
  await ada.getByRole('button', { name: 'Save' }).click();
  await bothShow('Good morning', 'Hello all');
});

test('a search narrows the list, also for comments that arrive later', async () => {
  await bo.fill('#search', 'hello');
  await shows(bo, ['Hello all']);
  await post(ada, 'Hello again');
  await shows(bo, ['Hello again', 'Hello all']);
  await bo.fill('#search', '');
  await bothShow('Hello again', 'Good morning', 'Hello all');
});

test('a delete waits for its confirmation', async () => {
  const dialog = bo.locator('dialog[open]');
  await bo.getByRole('button', { name: 'Delete' }).click();
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await dialog.waitFor({ state: 'detached' });
  await bothShow('Hello again', 'Good morning', 'Hello all');
  await bo.getByRole('button', { name: 'Delete' }).click();
  await dialog.getByRole('button', { name: /^(OK|Confirm)$/ }).click();
  await bothShow('Hello again', 'Hello all');
});

test('the digest streams in', async () => {
  await bo.getByRole('button', { name: 'Who wrote what?' }).click();
  await hasText(bo, 'output', 'Ada wrote 2 comments.');
  await hasStatus(bo, '[rx-source]', 'closed');
});

test('after the socket server restarts, both catch up and are live again', async () => {
  const refused = bo.waitForEvent('websocket').then((socket) => socket.waitForEvent('socketerror'));
  await servers.stopSocketServer();
  await hasStatus(bo, '#comments', 'reconnecting');
  await post(ada, 'Anyone there?');
  await shows(ada, ['Anyone there?', 'Hello again', 'Hello all']);
  await shows(bo, ['Hello again', 'Hello all']);

  await refused;
  await servers.startSocketServer();
  for (const page of [ada, bo]) {
    await eventually(
      () => page.locator('[rx-channel][data-rx-status=open]').count(),
      3,
      RECONNECT_MS,
    );
  }
  await bothShow('Anyone there?', 'Hello again', 'Hello all');
  await bothAreHere();
  await post(bo, 'Back');
  await bothShow('Back', 'Anyone there?', 'Hello again', 'Hello all');
});

test('a closed window leaves the list, and nothing went wrong on the way', async () => {
  await bo.close();
  await hasText(ada, '[rx-count],#members li', ['1', 'Ada']);
  assert.deepEqual(problems, []);
});
