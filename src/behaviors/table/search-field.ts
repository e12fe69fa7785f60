import { h, isComposing } from '../../patterns/dom.ts';
import type { Context } from './features.ts';
import { text } from './options.ts';

/** Returns what brings the search field up to date and gives it. `typed` is its first text. */
export function searchField(context: Context, typed?: string): () => HTMLInputElement {
  const { scope, choices } = context;
  // The empty `form` keeps it out of any form around the table, so that Enter submits nothing.
  const input = h('input', { type: 'search', class: 'tx-filter-input', form: '' });
  let cancelSearch: (() => void) | undefined;
  let drawn = choices.filter;

  const search = (): void => {
    cancelSearch?.();
    context.change({ filter: input.value });
  };
  const searchSoon = (): void => {
    cancelSearch?.();
    cancelSearch = scope.timeout(search, scope.options.filterDebounce);
  };
  // Android keyboards compose every word, so the search does not wait for composition to end.
  scope.on(input, 'input', searchSoon);
  scope.on(input, 'keydown', (event) => event.key === 'Enter' && !isComposing(event) && search());
  // A search is not an edit, which a form around the table might save.
  for (const type of ['input', 'change']) scope.on(input, type, (event) => event.stopPropagation());

  input.value = typed ?? drawn;
  if (input.value !== drawn) searchSoon();

  return () => {
    // Writing the same text again would end a composition.
    if (drawn !== choices.filter && input.value !== choices.filter) input.value = choices.filter;
    drawn = choices.filter;
    input.placeholder = text('search');
    input.setAttribute('aria-label', input.placeholder);
    return input;
  };
}
