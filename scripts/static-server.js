import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import path from 'node:path';
import { ROOT } from './files.js';

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

/** Answers with the file at `pathname` under `root`, or with a 404. */
export async function sendFile(response, pathname, root = ROOT) {
  try {
    const file = path.join(root, path.normalize('/' + decodeURIComponent(pathname)));
    const body = await readFile(file);
    const type = TYPES[path.extname(file)] ?? 'application/octet-stream';
    response.writeHead(200, { 'Content-Type': type, 'Cache-Control': 'no-cache' }).end(body);
  } catch {
    response.writeHead(404).end('Not found');
  }
}

/** Starts a server on the loopback address; by default on a free port. */
export async function listen(handler, port = 0) {
  const server = createServer(handler);
  await new Promise((resolve, reject) =>
    server.once('error', reject).listen(port, '127.0.0.1', resolve),
  );
  return {
    server,
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}

/**
 * Serves the project's files. `routes` maps a path to HTML or to a request handler, and may be
 * changed while the server runs.
 */
export async function serve(routes = {}, { headers = {}, root } = {}) {
  const running = await listen((request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    const route = routes[pathname];
    for (const name in headers) response.setHeader(name, headers[name]);
    if (typeof route === 'function') route(request, response);
    else if (route) response.writeHead(200, { 'Content-Type': TYPES['.html'] }).end(route);
    else if (pathname === '/favicon.ico') response.writeHead(204).end();
    else void sendFile(response, pathname, root);
  });
  return { ...running, routes };
}
