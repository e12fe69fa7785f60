import { sent } from '../../patterns/sent.ts';
import { statedSort } from '../../patterns/table/sort-headers.ts';
import type { Context } from './features.ts';
import { choicesIn, parametersOf, prefixOf } from './parameters.ts';
import { resolveSort, type Choices } from './state.ts';

/** Keeps the choices in the page's URL. `read` is for every render, and takes them once. */
export function urlState(context: Context): { read: () => void; write: () => void } {
  const { scope, model, choices } = context;
  const { table } = model;
  const usesUrl = (): boolean => typeof scope.options.urlState === 'string';
  const choicesInUrl = (): Partial<Choices> =>
    choicesIn(context, new URLSearchParams(location.search));
  /** What the markup asks for, which a URL need not repeat. */
  let defaults: Choices | undefined;

  function write(): void {
    if (!usesUrl()) return;
    const url = new URL(location.href);
    const usual = parametersOf(context, defaults);
    for (const [name, value] of parametersOf(context)) {
      if (value === usual.get(name)) url.searchParams.delete(name);
      else url.searchParams.set(name, value);
    }
    // The state is kept, since htmx and Turbo know their own entries by it.
    history.replaceState(history.state, '', url);
  }

  function read(): void {
    const { headers } = model.structure;
    if (defaults || !usesUrl() || !(headers.length || model.items.length)) return;
    const { sort, filter = '', page = 1, server } = scope.options;
    const query = new URLSearchParams(location.search);
    const inUrl = (name: string): boolean => query.has(prefixOf(context) + name);
    const stated = sort === undefined ? statedSort(headers, sent) : resolveSort(headers, sort);
    // What a server read in the URL it has put in the markup, so that is no default.
    defaults = server
      ? {
          sort: inUrl('sort') ? [] : choices.sort,
          filter: inUrl('q') ? '' : choices.filter,
          page: inUrl('page') ? 1 : choices.page,
        }
      : { sort: stated, filter, page };
    Object.assign(choices, choicesInUrl());
  }

  scope.on(table, 'tx:change', ({ target }) => target === table && write());

  const { pathname } = location;
  scope.on(window, 'popstate', () => {
    if (!usesUrl() || !defaults || location.pathname !== pathname) return;
    const { sort, filter, page } = { ...defaults, ...choicesInUrl() };
    // The first key names the event.
    context.change({
      ...(JSON.stringify(sort) !== JSON.stringify(choices.sort) && { sort }),
      ...(filter !== choices.filter && { filter }),
      page,
    });
  });

  return { read, write };
}
