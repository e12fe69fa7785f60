import { randomUUID } from 'node:crypto';
import { sendFile } from '../../scripts/static-server.js';
import { HtmxResponse } from '../../src/server/index.ts';
import { contactRoutes } from './contacts/routes.js';
import { createLayout, pages } from './layout.js';
import { live } from './live.js';

const POLICIES = {
  4: "default-src 'self'; require-trusted-types-for 'script'",
  // htmx 2 parses its responses from plain strings, which Trusted Types forbid.
  2: "default-src 'self'",
};

/** The demo's request handler, for node:http. `HTMX=2 npm start` runs it on htmx 2. */
export function createDemo({ htmx = process.env.HTMX === '2' ? 2 : 4 } = {}) {
  // A real app has one for each session.
  const token = randomUUID();
  const layout = createLayout({ htmx, token });
  const contacts = contactRoutes(layout);

  async function handle(request, response) {
    const url = new URL(request.url, 'http://127.0.0.1');
    const { pathname } = url;
    response.setHeader('Content-Security-Policy', POLICIES[htmx]);

    if (!['GET', 'HEAD'].includes(request.method) && request.headers['x-csrf-token'] !== token) {
      return new HtmxResponse('Forbidden', 403)
        .toast('This page has expired. Reload it and try again.', { type: 'danger' })
        .send(response);
    }
    if (live(request, response)) return undefined;
    const answer = await contacts(request, url);
    if (answer) return answer.send(response);
    const page = pages().find(({ path }) => path === pathname);
    if (page) return new HtmxResponse(layout(page)).send(response);
    const root = pathname.startsWith('/dist/') ? undefined : import.meta.dirname;
    return sendFile(response, pathname, root);
  }

  return (request, response) =>
    handle(request, response).catch((error) => {
      console.error(error);
      response.destroy();
    });
}
