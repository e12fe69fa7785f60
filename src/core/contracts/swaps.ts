import { shared } from '../shared.ts';

/** A request whose answer htmx puts on the page. */
export interface SwapRequest {
  source: Element;
  /** The event that set it off. */
  cause: Event | undefined;
  pathname: string;
  /** The element that the answer is meant to replace, or whose content. */
  replaces: Element | undefined;
  /** Whether it goes to another page. A link, or a request that changes the address, may. */
  leaves: 'yes' | 'maybe' | 'no';
  /** The parameters that the page gave it, in its URL or as values. */
  own: URLSearchParams;
  /** Those to send too, each in place of its own of that name. */
  added: URLSearchParams;
}

/** What an element whose content comes from the server hears of every such request. */
export interface SwapFollower {
  /** The moment to add parameters. A request that cannot take any passes this by. */
  sending(request: SwapRequest): void;
  /** An element is about to be replaced. After a redirect, `finalUrl` says what the answer is to. */
  swapping(request: SwapRequest, replaced: Element, finalUrl: URL | undefined): void;
  /** The answer is on the page, and htmx listens to what came with it. */
  swapped(request: SwapRequest): void;
  failed(request: SwapRequest): void;
}

export const swapFollowers = shared('swapFollowers', () => new Map<Element, SwapFollower>());
