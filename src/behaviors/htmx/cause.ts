import { htmxAttribute } from '../../patterns/htmx-attribute.ts';
import type { Exchange } from './exchange.ts';

/**
 * The name of what set a request off. htmx 2 gives no event to a poll, a `load` or a script's
 * request, and then the sender's whole list of triggers stands in.
 */
export const causeOf = ({ source, event }: Exchange): string =>
  event?.type ?? htmxAttribute(source, 'hx-trigger') ?? '';
