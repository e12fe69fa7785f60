// An app imports these from '@genx/core/server'.
import { HtmxRequest, HtmxResponse } from '../../../src/server/index.ts';
import { createStore } from './store.js';
import { detailPage, editor, listPage } from './views.js';

const PAGE_SIZE = 25;
const FIELDS = ['name', 'email', 'phone', 'balance'];
const MAX_BODY = 10_000;

async function valuesOf(request) {
  let body = '';
  for await (const chunk of request.setEncoding('utf8')) body = (body + chunk).slice(0, MAX_BODY);
  const form = new URLSearchParams(body);
  return Object.fromEntries(FIELDS.map((name) => [name, form.get(name)?.trim() ?? '']));
}

/** The search that the user is looking at while changing something. */
const currentQuery = (htmx) =>
  new URLSearchParams(htmx.getCurrentUrl()?.split(/[?#]/)[1]).get('q') ?? '';

/**
 * Returns a function that gives the `HtmxResponse` to a request, or undefined for another path.
 * `layout` makes a whole page of some content.
 */
export function contactRoutes(layout) {
  const store = createStore();
  const page = (title, html) => new HtmxResponse(layout({ path: '/', title, html }));

  function render(query, rows, next) {
    const counts = { found: store.search(query).length, total: store.count() };
    return String(listPage({ query, rows, next, ...counts }));
  }

  function list(htmx, parameters) {
    const query = parameters.get('q') ?? '';
    // An id, not an offset, so that a new or deleted contact does not shift the next page.
    const before = Number(parameters.get('before') ?? Infinity);
    const remaining = store.search(query).filter(({ id }) => id < before);
    const rows = remaining.slice(0, PAGE_SIZE);
    const next =
      remaining.length > PAGE_SIZE &&
      `/?${new URLSearchParams({ q: query, before: rows.at(-1).id })}`;
    const html = render(query, rows, next);

    if (!htmx.wantsFragment()) return page('Contacts', html);
    return new HtmxResponse()
      .addFragment(html, 'rows')
      .addFragment(html, 'more', { oob: true })
      .addFragment(html, 'count', { oob: true });
  }

  const edit = (contact) => new HtmxResponse(String(editor(contact))).open('#contact-modal');

  async function save(htmx, request, id) {
    const values = await valuesOf(request);
    const errors = store.check(values, id);
    if (Object.keys(errors).length) return new HtmxResponse().validationErrors(errors);

    const contact = store.save(values, id);
    const html = render(currentQuery(htmx), [contact]);
    return new HtmxResponse()
      .addFragment(html, 'rows')
      .addFragment(html, 'count', { oob: true })
      .close('#contact-modal')
      .toast(`${contact.name} was ${id ? 'saved' : 'added'}.`, { type: 'success' });
  }

  function remove(htmx, contact) {
    store.remove(contact.id);
    return new HtmxResponse()
      .addFragment(render(currentQuery(htmx), []), 'count', { oob: true })
      .toast(`${contact.name} was deleted.`, { type: 'success' });
  }

  return (request, { pathname, searchParams }) => {
    const htmx = new HtmxRequest(request);
    const id = /^\/contacts\/(\d+)/.exec(pathname)?.[1];
    const contact = store.get(Number(id));
    if (id && !contact) {
      return page('Not found', '<h1>No such contact</h1>')
        .status(404)
        .toast('That contact no longer exists.', { type: 'danger' });
    }
    const routes = {
      'GET /': () => list(htmx, searchParams),
      'GET /contacts': () => list(htmx, searchParams),
      'GET /contacts/new': () => edit(),
      'POST /contacts': () => save(htmx, request),
      'GET /contacts/{id}': () => page(contact.name, detailPage(contact)),
      'GET /contacts/{id}/edit': () => edit(contact),
      'PUT /contacts/{id}': () => save(htmx, request, contact.id),
      'DELETE /contacts/{id}': () => remove(htmx, contact),
    };
    return routes[`${request.method} ${pathname.replace(/\d+/, '{id}')}`]?.();
  };
}
