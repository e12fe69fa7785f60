import { OWN_PART } from '../../core/scope.ts';
import { localeOf } from '../../core/locale.ts';
import { h } from '../../patterns/dom.ts';
import { watchFocus } from '../../patterns/focus-loss.ts';
import { oncePerPage } from '../../patterns/once-per-page.ts';
import { clickedPage, drawPager } from '../../patterns/pager.ts';
import { numberFormat } from '../../values/intl.ts';
import { bequeath } from './choices.ts';
import type { Context } from './features.ts';
import { text } from './options.ts';
import { searchField } from './search-field.ts';

/** The element that has the focus, or had it when it left the page. */
const useLastFocused = oncePerPage('last-focused', (page) => {
  const last: { element?: HTMLElement | undefined } = {};
  page.on(document, 'focusin', ({ target }) => (last.element = target as HTMLElement));
  page.on(document, 'focusout', () =>
    queueMicrotask(() => {
      if (last.element?.isConnected && last.element !== document.activeElement)
        last.element = undefined;
    }),
  );
  return last;
});

/** "11–20 of 240", or why there is nothing to see. */
export function describeView({ scope, view, choices }: Context): string {
  const { order, offset, count } = view;
  if (!order.length) return text(choices.filter.trim() ? 'noMatches' : 'empty');
  const numbers = numberFormat(localeOf(scope.element, 'tx', scope.options.locale), {});
  return text(count === undefined ? 'openRange' : 'range', {
    from: numbers.format(offset + 1),
    to: numbers.format(offset + order.length),
    total: numbers.format(count!),
  });
}

/**
 * The search field before the table, and the count and pager after it. Returns what draws them.
 * `typed` is what the user was typing into the table that this one replaces.
 */
export function controls(context: Context, typed?: string): () => void {
  const { scope, model, choices, toolbar } = context;
  const { table } = model;
  const drawSearch = searchField(context, typed);
  const status = h('span', { 'tx-status': '' });
  const pager = h('nav');
  let parent: Element;
  let ordinal: number | undefined;

  scope.on(pager, 'click', (event) => {
    const page = clickedPage(event);
    if (page) context.change({ page });
  });

  // A morph takes out whatever the server did not send, and the focus with it.
  const focus = watchFocus(scope);
  const focused = useLastFocused(scope);
  if (typed !== undefined) focused.element = drawSearch();

  // Idiomorph will not look past the focus for a match, so it replaces a table that is searched.
  scope.cleanup(() => {
    const input = drawSearch();
    const isSearching = focused.element === input;
    if (table.isConnected || !(scope.host || isSearching)) return;
    bequeath(scope.host ?? parent, { choices, typed: isSearching ? input.value : undefined });
  });

  /** A bar with those of the children that are elements. Without any, there is no bar. */
  function drawBar(
    key: string,
    position: InsertPosition,
    children: unknown[],
  ): Element | undefined {
    const nodes = children.filter((child) => child instanceof Element);
    if (!nodes.length) return void scope.removePart(key);
    const bar = scope.part(key, () => h('div', { 'tx-bar': key }), position);
    for (const child of [...bar.children]) if (!nodes.includes(child)) child.remove();
    nodes.forEach((node, at) => {
      if (node.parentNode !== bar) bar.insertBefore(node, bar.children[at] ?? null);
    });
    return bar;
  }

  /** Landmarks need names that tell them apart: the table's own, or else its place on the page. */
  function pagerName(): string {
    const name = table.caption?.textContent.trim() ?? table.getAttribute('aria-label');
    if (name) return `${text('pagination')}: ${name}`;
    ordinal ??= [...document.querySelectorAll('table')].indexOf(table) + 1;
    return text('pagination') + (ordinal > 1 ? ` ${ordinal}` : '');
  }

  return () => {
    const { order, page, pages } = context.view;
    const { filterable, paginate } = scope.options;
    parent = table.parentElement ?? parent;
    drawBar('top', 'beforebegin', [filterable && drawSearch(), ...toolbar]);

    const description = describeView(context);
    if (status.textContent !== description) status.textContent = description;
    status.toggleAttribute('tx-empty', !order.length);
    // A table that has only a heading row says in its own words that it is empty.
    const speaks = !model.items.length && model.structure.groups.length;
    const hasStatus = (paginate || filterable || choices.filter) && !speaks;
    const hasPager = paginate && (order.length || page > 1);
    if (hasPager) {
      pager.setAttribute('aria-label', pagerName());
      drawPager(pager, { page, pages, text });
    }
    const bottom = drawBar('bottom', 'afterend', [hasStatus && status, hasPager && pager]);
    bottom?.classList.toggle('tx-pagination', !!paginate);

    const { element } = focused;
    if (element?.closest(OWN_PART) && focus.isLost()) element.focus({ preventScroll: true });
  };
}
