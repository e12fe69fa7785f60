import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';

export { sleep };

/** Retries until `read` gives the expected value. */
export async function eventually(read, expected = true, timeout = 8000) {
  for (const deadline = Date.now() + timeout; ; await sleep(10)) {
    try {
      return assert.deepEqual(await read(), expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export const hasText = (page, selector, text) =>
  eventually(() => page.locator(selector).allTextContents(), [text].flat());

export const hasStatus = (page, selector, status) =>
  eventually(() => page.getAttribute(selector, 'data-rx-status'), status);

export const reports = (page) => page.problems.filter((problem) => problem.startsWith('genX'));

/** Collects the details of an event in `window.seen`. */
export const recording = (type) => (page) =>
  page.addInitScript((name) => {
    window.seen = [];
    addEventListener(name, ({ detail }) => window.seen.push(detail));
  }, type);

export const seen = (page) => page.evaluate(() => window.seen);

/** Serves a path, and returns its requests as they come, each for the test to answer. */
export function endpoint(site, path, answer = (call) => call.open()) {
  const calls = [];
  site.routes[path] = async (request, response) => {
    const call = {
      request,
      response,
      at: Date.now(),
      body: Buffer.concat(await request.toArray()).toString(),
      open: () => response.writeHead(200, { 'Content-Type': 'text/event-stream' }).write(':\n\n'),
      write: (text) => response.write(text),
      send: (...items) => response.write(items.map((data) => `data: ${data}\n\n`).join('')),
    };
    response.on('close', () => (call.isClosed = true));
    answer(call, calls.push(call) - 1);
  };
  calls.nth = (index) => eventually(() => calls.length > index).then(() => calls[index]);
  return calls;
}
