import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { markup } from './html.js';

const PAGES = path.join(import.meta.dirname, 'pages');

/** The order of the navigation. Pages that are not named here come last. */
const ORDER = [
  'formatting',
  'tables',
  'binding',
  'forms',
  'ui-kit',
  'overlays',
  'navigation',
  'kanban',
  'loading',
  'includes',
  'live',
  'accessibility',
];

const rank = (name) => (ORDER.includes(name) ? ORDER.indexOf(name) : ORDER.length);

/** Each file in pages/ is the content of one page, named by its `<h1>`. */
export const pages = () =>
  readdirSync(PAGES)
    .map((file) => path.basename(file, '.html'))
    .sort((a, b) => rank(a) - rank(b))
    .map((name) => {
      const html = readFileSync(path.join(PAGES, name + '.html'), 'utf8');
      const title = /<h1[^>]*>(.*?)</.exec(html)[1].replaceAll('&amp;', '&');
      return { path: '/' + name, title, html };
    });

/**
 * Settling copies `style` attributes, which the policy forbids. The first two keys turn that off in
 * htmx 2 and htmx 4; the third makes htmx 2 ask the server on Back, as htmx 4 does.
 */
const HTMX_CONFIG = JSON.stringify({
  attributesToSettle: [],
  defaultSettleDelay: 0,
  historyCacheSize: 0,
});

/** Returns the function that makes a whole page of some content. */
export function createLayout({ htmx, token }) {
  return ({ path: current, title, html }) => {
    const links = [{ path: '/', title: 'Contacts' }, ...pages()].map(
      (page) =>
        markup`<a href="${page.path}"${page.path === current && markup` aria-current="page"`}>${page.title}</a>`,
    );
    const usesHtmx = /\shx-/.test(html);
    return `<!doctype html>
<html lang="en-US">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta name="csrf-token" content="${token}">
    <meta name="htmx-config" content='${HTMX_CONFIG}'>
    <title>${markup`${title}`} · genX</title>
    <link rel="icon" href="/public/icon.svg">
    <link rel="stylesheet" href="/dist/genx.css">
    <link rel="stylesheet" href="/public/demo.css">
    <link rel="stylesheet" href="/public/contacts.css">
    <script src="/dist/bootloader.js"${usesHtmx ? ` data-htmx="${htmx}"` : ''} defer></script>
  </head>
  <body>
    <header class="site-header">
      <a class="brand" href="/">genX</a>
      <nav aria-label="Demo pages">${links.join('')}</nav>
    </header>
    <main id="main">${html}</main>
  </body>
</html>`;
  };
}
