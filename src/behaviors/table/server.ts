import { swapFollowers, type SwapRequest } from '../../core/contracts/swaps.ts';
import {
  handOver,
  takeOver,
  withdrawHandover,
  type Conversation,
  type Fill,
} from './conversation.ts';
import type { Context } from './features.ts';
import { fillsRows, holdsRows, isOwn } from './fills.ts';
import { choicesIn, countIn, parametersOf, prefixOf } from './parameters.ts';
import type { Choices } from './state.ts';

/** What a server answers with when it is told nothing. */
const PLAIN: Choices = { sort: [], filter: '', page: 1 };

/**
 * Sends the table's state with each request for its rows, and keeps the controls true to the rows
 * that come. Returns what takes note of new rows, before they are drawn.
 */
export function followRequests(context: Context, onAdopted: () => void): () => void {
  const { scope, model, choices } = context;
  const { table } = model;
  const fills = new WeakMap<SwapRequest, Fill>();
  let conversation: Conversation = { changes: 0, setBy: {} };
  /** The view that the rows on the page belong to. */
  let shown: Choices | undefined;
  let version = model.version;

  const keyOf = (view: Choices): string => `${parametersOf(context, view)}`;
  const perPageOf = (view: Choices): number => view.perPage ?? scope.options.perPage;

  function namedBy(request: SwapRequest): Partial<Choices> {
    const perPage = countIn(request.own.get(prefixOf(context) + 'per_page'));
    const named = { ...choicesIn(context, request.own), ...(perPage && { perPage }) };
    if (request.own.has(prefixOf(context) + 'page')) named.page ??= 1;
    if (isOwn(context, request)) {
      // A value in the table's own `hx-get` must not undo what the user has just asked for.
      delete named.page;
      for (const name of ['sort', 'filter'] as const) {
        const setBy = conversation.setBy[name] ?? (choices[name].length ? 'control' : 'request');
        if (setBy === 'control') delete named[name];
      }
    }
    const view = { ...choices, ...named };
    const isOtherList = keyOf(view) !== keyOf(choices) || perPageOf(view) !== perPageOf(choices);
    return isOtherList && !isOwn(context, request) ? { page: 1, ...named } : named;
  }

  function fillOf(request: SwapRequest, base: Choices): Fill {
    const named = namedBy(request);
    return { request, named, view: { ...base, ...named }, changes: conversation.changes };
  }

  function sending(request: SwapRequest): void {
    const prefix = prefixOf(context);
    const isFill = fillsRows(context, request) && !request.added.has(prefix + 'page');
    if (!isFill && !isOwn(context, request)) return;
    const fill = fillOf(request, choices);
    fills.set(request, fill);
    if (isFill) conversation.latest = fill;
    const parameters = parametersOf(context, fill.view);
    if (scope.options.paginate) parameters.set(prefix + 'per_page', `${perPageOf(fill.view)}`);
    // It may name an order that is no column's, which only the server understands.
    if (fill.named.sort) parameters.delete(prefix + 'sort');
    parameters.forEach((value, name) => {
      const isKept = request.own.has(name) && !isOwn(context, request);
      if (!isKept) request.added.set(name, value);
    });
  }

  function swapping(request: SwapRequest, replaced: Element, finalUrl: URL | undefined): void {
    if (!scope.options.server || !holdsRows(context, replaced)) return;
    const sent = fills.get(request);
    const fill = sent ?? fillOf(request, PLAIN);
    // A redirect, as after a POST, drops the parameters.
    const isRedirected = finalUrl && !isOwn(context, request);
    const view = isRedirected
      ? { ...PLAIN, ...choicesIn(context, finalUrl.searchParams) }
      : fill.view;
    conversation.landing = { ...fill, view };
    if (sent && replaced.contains(table)) handOver(context, conversation, replaced);
    else withdrawHandover(table);
  }

  /** Moves the controls without an event, which would ask for the rows once more. */
  function adopt(view: Partial<Choices>): void {
    Object.assign(choices, view);
    onAdopted();
    scope.requestUpdate();
  }

  function arrive(): void {
    const { landing, changes, setBy } = conversation;
    if (!landing || landing.hasArrived) return;
    landing.hasArrived = true;
    withdrawHandover(table);
    if (landing.changes !== changes || !Object.keys(landing.named).length) return;
    for (const name of ['sort', 'filter'] as const)
      if (landing.named[name] !== undefined) setBy[name] = 'request';
    adopt(landing.named);
  }

  function swapped(request: SwapRequest): void {
    const { landing, latest, changes } = conversation;
    if (landing?.request !== request || !table.isConnected) return;
    arrive();
    conversation.landing = undefined;
    if (latest?.request === request) conversation.latest = undefined;
    shown = landing.view;
    const isOvertaken = landing.changes !== changes;
    // An answer is lost when its target has been replaced in the meantime.
    const isNewerComing = latest?.changes === changes && latest.request.replaces?.isConnected;
    const isDealtWith = isOvertaken ? isNewerComing : isOwn(context, request);
    if (!isDealtWith && keyOf(shown) !== keyOf(choices)) scope.timeout(context.askForRows);
  }

  /** The old rows stay, so the pager and the headers go back to them. What was typed stays too. */
  function failed(request: SwapRequest): void {
    const { latest, changes } = conversation;
    if (latest?.request !== request) return;
    conversation.latest = undefined;
    if (isOwn(context, request) && latest.changes === changes && shown?.filter === choices.filter) {
      adopt({ sort: shown.sort, page: shown.page });
    }
  }

  for (const name of ['sort', 'filter', 'page'] as const) {
    const noteChange = ({ target }: Event): void => {
      if (target !== table) return;
      conversation.changes++;
      if (name !== 'page') conversation.setBy[name] = 'control';
    };
    // Before an `hx-trigger` on the table hears of it.
    scope.on(table, `tx:${name}`, noteChange, { capture: true });
  }
  swapFollowers.set(table, { sending, swapping, swapped, failed });
  scope.cleanup(() => {
    swapFollowers.delete(table);
    // The table that takes its place may start a moment later.
    setTimeout(withdrawHandover, 0, table);
  });

  return () => {
    if (!shown) {
      const inherited = scope.options.server ? takeOver(context) : undefined;
      if (inherited) onAdopted();
      conversation = inherited ?? conversation;
      shown = { ...choices };
    }
    if (version !== model.version) arrive();
    version = model.version;
  };
}
