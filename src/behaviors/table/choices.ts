import { statedSort } from '../../patterns/table/sort-headers.ts';
import { parseJson } from '../../core/options.ts';
import { shared } from '../../core/shared.ts';
import type { Context } from './features.ts';
import type { TableScope } from './options.ts';
import { resolveSort, type Choices, type SortRequest } from './state.ts';

/** Marks a table as ours, and holds the user's choices for a snapshot. */
export const SAVED = 'gx-table';

/** What a table leaves to the one that replaces it. `typed` is the text in its focused search. */
interface Legacy {
  choices: Choices;
  typed?: string;
}

/** By the element around the table, for as long as one batch of changes takes. */
const legacies = shared('tableLegacies', () => new WeakMap<Element, Legacy>());

export function bequeath(place: Element, legacy: Legacy): void {
  legacies.set(place, legacy);
  queueMicrotask(() => legacies.delete(place));
}

/** The choices in a snapshot, or those of the table that stood here a moment ago. */
export function inherit({ element, host }: TableScope): Legacy | undefined {
  const choices = parseJson(element.getAttribute(SAVED)!) as Choices | undefined;
  return Array.isArray(choices?.sort) ? { choices } : legacies.get(host ?? element.parentElement!);
}

/** Undefined, after reporting it, when a column is unknown. */
export function checkedSort(
  { scope, model }: Context,
  request: SortRequest,
): Choices['sort'] | undefined {
  const sort = resolveSort(model.structure.headers, request);
  if (sort.every(({ column }) => column >= 0)) return sort;
  return void scope.report('sort', `unknown column in ${JSON.stringify(request)}`);
}

/**
 * Returns what applies the `sort`, `filter` and `page` options whenever they change. Restored
 * choices are newer than the options that they are found with.
 */
export function followOptions(context: Context, isRestored: boolean): () => void {
  const { scope, model, choices } = context;
  let applied: Partial<TableScope['options']> | undefined = isRestored ? scope.options : undefined;

  return () => {
    const { headers } = model.structure;
    const { sort, filter, page, perPage } = scope.options;
    // Names mean nothing until the headers are there.
    if (sort && !headers.length) return;
    if (!applied) choices.sort = statedSort(headers);
    if (sort !== applied?.sort) choices.sort = checkedSort(context, sort ?? '') ?? choices.sort;
    if (filter !== applied?.filter) choices.filter = filter ?? '';
    if (page !== applied?.page) choices.page = page ?? 1;
    if (perPage !== applied?.perPage) delete choices.perPage;
    applied = scope.options;
  };
}
