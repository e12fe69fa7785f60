import { text } from 'node:stream/consumers';
import { describe } from 'node:test';
import { BOOTLOADER, useSite } from '../../support/site.js';

export const htmxScript = (version, attributes = '') =>
  `<script src="/node_modules/htmx${version}/dist/htmx.js" ${attributes}></script>`;

/** Runs the same tests against htmx 2 and htmx 4. */
export function forEachHtmx(title, tests) {
  for (const version of [2, 4]) describe(`${title}, with htmx ${version}`, () => tests(version));
}

/** Retries `check` until it stops throwing. */
export async function eventually(check, timeout = 5000) {
  for (const deadline = Date.now() + timeout; ;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
  }
}

/** Waits until the element has this text. */
export const shows = (page, selector, text) =>
  page.locator(selector).filter({ hasText: text }).first().waitFor({ timeout: 5000 });

/** A promise with its `resolve`, to hold a response back. */
export function latch() {
  let open;
  return Object.assign(new Promise((resolve) => (open = resolve)), { open });
}

/** A site whose pages have their own htmx, and whose routes record what they receive. */
export function useHtmxSite(options) {
  const site = useSite({}, options);
  return Object.assign(site, {
    /** Serves one answer at a path. Returns the requests, as they come. */
    answer(path, body = 'done', { status = 200, headers, after } = {}) {
      const received = [];
      site.routes[path] = async (request, response) => {
        const sent = await text(request).catch(() => undefined);
        // A test may close its page while a request is under way.
        if (sent === undefined) return;
        const query = new URL(request.url, site.url).searchParams;
        const values = [...query, ...new URLSearchParams(sent)];
        received.push({ method: request.method, headers: request.headers, values });
        await after;
        const type = typeof body === 'string' ? 'text/html; charset=utf-8' : 'application/json';
        response.writeHead(status, { 'Content-Type': type, ...headers });
        response.end(typeof body === 'string' ? body : JSON.stringify(body));
      };
      return received;
    },

    async openWith(version, body, { head = '', ...rest } = {}) {
      const page = await site.open(body, {
        head: head + htmxScript(version) + BOOTLOADER,
        ...rest,
      });
      page.setDefaultTimeout(5000);
      return page;
    },
  });
}
