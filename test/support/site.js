// What end-to-end tests share: the built dist/ on a real server, in a real browser.
import { after, afterEach, before } from 'node:test';
import { launchChromium } from '../../scripts/browser.js';
import { serve } from '../../scripts/static-server.js';

export const STRICT_CSP = "default-src 'self'; require-trusted-types-for 'script'";
export const BOOTLOADER = '<script src="/dist/bootloader.js" defer></script>';

export const documentOf = (body, head = BOOTLOADER) =>
  `<!doctype html><html lang="en-US"><head><meta charset="utf-8"><title>Test</title>${head}</head><body>${body}</body></html>`;

/** Waits for the timers without delay that the page has set so far, which input may overtake. */
export const nextTask = (page) => page.evaluate(() => new Promise((done) => setTimeout(done)));

/** Call it once at the top of a test file. `routes` and `options` are those of `serve`. */
export function useSite(routes = {}, options = {}) {
  const contexts = [];
  const site = {
    routes,

    /** Opens a URL. `page.problems` collects console errors, warnings and uncaught exceptions. */
    async visit(url, { prepare, ...contextOptions } = {}) {
      const context = await site.browser.newContext(contextOptions);
      contexts.push(context);
      const page = Object.assign(await context.newPage(), { problems: [], requested: [] });
      page.on('pageerror', (error) => page.problems.push(String(error)));
      page.on('console', (message) => {
        if (['error', 'warning'].includes(message.type())) page.problems.push(message.text());
      });
      page.on('request', (request) => page.requested.push(new URL(request.url()).pathname));
      await prepare?.(page);
      await page.goto(new URL(url, site.url).href);
      await page.evaluate(() => window.genx?.ready);
      return page;
    },

    /** Serves a page with this body, and opens it. `config` becomes `genxConfig`. */
    open(body, { head, config, prepare, ...contextOptions } = {}) {
      routes['/'] = documentOf(body, head);
      return site.visit('/', {
        ...contextOptions,
        async prepare(page) {
          if (config) await page.addInitScript((value) => (window.genxConfig = value), config);
          await prepare?.(page);
        },
      });
    },
  };

  let server;
  before(async () => {
    server = await serve(routes, options);
    Object.assign(site, { url: server.url, browser: await launchChromium() });
  });
  afterEach(() => Promise.all(contexts.splice(0).map((context) => context.close())));
  after(() => Promise.all([site.browser.close(), server.close()]));
  return site;
}
