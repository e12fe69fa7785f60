import type { SwapRequest } from '../../core/contracts/swaps.ts';
import { shared } from '../../core/shared.ts';
import type { Context } from './features.ts';
import type { TableScope } from './options.ts';
import { choicesIn, parametersOf, prefixOf } from './parameters.ts';
import type { Choices } from './state.ts';

/** One request for rows. */
export interface Fill {
  request: SwapRequest;
  /** The view that its rows belong to. */
  view: Choices;
  /** The part of that which it named itself, and which the controls take on. */
  named: Partial<Choices>;
  /** The user's changes so far. With one more, the request is out of date. */
  changes: number;
}

/** What goes on between a table and its server. It passes to a table that an answer brings. */
export interface Conversation {
  changes: number;
  /** Whether the table's own control or a request had the last word. */
  setBy: Partial<Record<'sort' | 'filter', 'control' | 'request'>>;
  latest?: Fill;
  /** The answer that is being swapped in, and whether its rows have come. */
  landing?: Fill & { hasArrived?: boolean };
}

interface Handover {
  conversation: Conversation;
  /** It stays on the page, and will hold the new table. */
  around: Node | null;
  prefix: string;
  parameters: URLSearchParams;
  perPage: number | undefined;
  options: TableScope['options'];
}

/** By the table that is about to be replaced. */
const handovers = shared('tableHandovers', () => new Map<Element, Handover>());

/** Leaves the state to the table that comes in place of `replaced`, or of its content. */
export function handOver(context: Context, conversation: Conversation, replaced: Element): void {
  const { scope, model, choices } = context;
  handovers.set(model.table, {
    conversation,
    around: replaced.parentNode,
    prefix: prefixOf(context),
    parameters: parametersOf(context),
    perPage: choices.perPage,
    options: scope.options,
  });
}

export const withdrawHandover = (table: Element): void => void handovers.delete(table);

/** Goes on where the table that this one replaces left off. */
export function takeOver(context: Context): Conversation | undefined {
  const { scope, model, choices } = context;
  for (const [
    former,
    { conversation, around, prefix, parameters, perPage, options },
  ] of handovers) {
    if (former.isConnected || !around?.contains(model.table) || prefix !== prefixOf(context))
      continue;
    handovers.delete(former);
    const named =
      conversation.landing?.changes === conversation.changes && conversation.landing.named;
    const inherited: Partial<Choices> = { ...choicesIn(context, parameters), perPage, ...named };
    // What the server now says in the markup is newer still.
    for (const name of ['sort', 'filter', 'page', 'perPage'] as const) {
      if (scope.options[name] !== options[name]) delete inherited[name];
    }
    Object.assign(choices, inherited);
    if (conversation.landing) conversation.landing.hasArrived = true;
    return conversation;
  }
  return undefined;
}
