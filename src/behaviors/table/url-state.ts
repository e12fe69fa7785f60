import { sent } from '../../patterns/sent.ts';
import { statedSort } from '../../patterns/table/sort-headers.ts';
import type { Context, Feature } from './features.ts';
import { findColumn, nameOf, resolveSort, type Choices } from './state.ts';

/** What htmx 2 and htmx 4 tell of a request that is about to go. */
interface RequestDetail {
  triggeringEvent?: Event;
  parameters?: Record<string, string>;
  ctx?: { sourceEvent?: Event; request: { body: FormData } };
}

const prefixOf = ({ scope }: Context): string =>
  scope.options.urlState ? scope.options.urlState + '-' : '';

/** The choices as `sort=-price,name&q=lamp&page=2`. */
function parametersOf(context: Context): [name: string, value: string][] {
  const { choices, model } = context;
  const { headers } = model.structure;
  const sort = choices.sort.map(({ column, direction }) => {
    const name = headers[column] ? nameOf(headers[column]) : '';
    // A name that would not be read back as this column gives way to its index.
    const isClear = /^[^-,][^,]*$/.test(name) && findColumn(headers, name) === column;
    return (direction === 'desc' ? '-' : '') + (isClear ? name : column);
  });
  return Object.entries({ sort: sort.join(), q: choices.filter, page: `${choices.page}` }).map(
    ([name, value]) => [prefixOf(context) + name, value],
  );
}

/** A URL is anyone's to write, so what makes no sense in it is passed over. */
function choicesInUrl(context: Context, fallback: Choices): Choices {
  const query = new URLSearchParams(location.search);
  const [sort, filter, page] = ['sort', 'q', 'page'].map((name) =>
    query.get(prefixOf(context) + name),
  );
  return {
    sort:
      sort == null
        ? fallback.sort
        : resolveSort(context.model.structure.headers, sort).filter(({ column }) => column >= 0),
    filter: filter ?? fallback.filter,
    page: /^[1-9]\d{0,8}$/.test(page ?? '') ? +page! : fallback.page,
  };
}

/** Puts the choices in query strings: the page's own, and those of requests that they set off. */
const query: Feature = (context) => {
  const { scope, model, choices } = context;
  const { table } = model;
  const usesUrl = (): boolean => typeof scope.options.urlState === 'string';
  /** What the markup asks for, which a URL need not repeat. */
  let defaults: Choices | undefined;

  scope.on(table, 'tx:change', ({ target }) => {
    if (target !== table || !usesUrl()) return;
    const url = new URL(location.href);
    const usual = new Map(parametersOf({ ...context, choices: defaults ?? choices }));
    for (const [name, value] of parametersOf(context)) {
      if (value === usual.get(name)) url.searchParams.delete(name);
      else url.searchParams.set(name, value);
    }
    // The state is kept, since htmx and Turbo know their own entries by it.
    history.replaceState(history.state, '', url);
  });

  const { pathname } = location;
  scope.on(window, 'popstate', () => {
    if (!usesUrl() || !defaults || location.pathname !== pathname) return;
    const { sort, filter, page } = choicesInUrl(context, defaults);
    // The first key names the event.
    context.change({
      ...(JSON.stringify(sort) !== JSON.stringify(choices.sort) && { sort }),
      ...(filter !== choices.filter && { filter }),
      page,
    });
  });

  const addToRequest = (event: Event): void => {
    const { triggeringEvent, parameters, ctx } = (event as CustomEvent<RequestDetail>).detail;
    const cause = triggeringEvent ?? ctx?.sourceEvent;
    if (cause?.target !== table || !cause.type.startsWith('tx:')) return;
    const { paginate, perPage } = scope.options;
    const values = parametersOf(context);
    if (paginate) values.push([prefixOf(context) + 'per_page', `${perPage}`]);
    for (const [name, value] of values) {
      if (parameters) parameters[name] = value;
      else ctx?.request.body.set(name, value);
    }
  };
  scope.on(document, 'htmx:configRequest', addToRequest);
  scope.on(document, 'htmx:config:request', addToRequest);

  return () => {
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
    Object.assign(choices, choicesInUrl(context, choices));
  };
};

export default query;
