import { swapFollowers, type SwapRequest } from '../../core/contracts/swaps.ts';

/** A request that is being prepared, in terms that both versions share. */
export interface Draft {
  source: Element;
  cause: Event | undefined;
  method: string;
  url: string;
  values: FormData | URLSearchParams;
  target: Element | undefined;
  /** As `hx-swap` says it. */
  swap: string;
  /** A boosted link or form, or a page that the history brings back. */
  isVisit: boolean;
  pushesUrl: boolean;
}

const KEEPS_CONTENT = /^\s*(none|delete|before|after|prepend|append)/;
const LINK = 'a:not([href^="#"]),nav,[role=tab]';
const SERVER_TABLE = 'table[tx-server],table[tx-opts*=server],gx-table[server] table';

export const replacesTarget = (swap: string): boolean => !KEEPS_CONTENT.test(swap);

function leaves({ source, method, target, isVisit, pushesUrl }: Draft): SwapRequest['leaves'] {
  const isWholePage = target === document.body;
  // The body sends what a script or `HX-Location` asks for.
  if (isVisit || (source === document.body && (pushesUrl || isWholePage))) return 'yes';
  const isLink = /^get$/i.test(method) && (isWholePage || source.closest(LINK));
  return pushesUrl || isLink ? 'maybe' : 'no';
}

export function describe(draft: Draft): SwapRequest {
  const { source, cause, url, values, target, swap } = draft;
  const { pathname, searchParams: own } = new URL(url, document.baseURI);
  for (const [name, value] of values) if (typeof value === 'string') own.set(name, value);
  const replaces = replacesTarget(swap) ? target : undefined;
  return {
    source,
    cause,
    pathname,
    replaces,
    leaves: leaves(draft),
    own,
    added: new URLSearchParams(),
  };
}

/** Lets the page's tables add to a request's values. Returns its URL, less what they overrule. */
export function complete(
  request: SwapRequest,
  { url, values }: Pick<Draft, 'url' | 'values'>,
): string {
  swapFollowers.forEach((follower) => follower.sending(request));
  const rest = new URL(url, document.baseURI);
  const overruled = [...request.added.keys()].filter((name) => rest.searchParams.has(name));
  for (const name of overruled) rest.searchParams.delete(name);
  request.added.forEach((value, name) => values.set(name, value));
  return overruled.length ? rest.href : url;
}

/** Like `complete`, for a request whose values are in its URL by now. */
export function completeUrl(request: SwapRequest, url: string): string {
  const values = new URLSearchParams();
  const whole = new URL(complete(request, { url, values }), document.baseURI);
  values.forEach((value, name) => whole.searchParams.append(name, value));
  return `${values}` ? whole.href : url;
}

/** Whether the request is for a table that has yet to start, as one that goes on `load` is. */
export function isEarly({ replaces }: SwapRequest): boolean {
  const tables = [
    replaces?.closest(SERVER_TABLE),
    ...(replaces?.querySelectorAll(SERVER_TABLE) ?? []),
  ];
  return tables.some((table) => table && !swapFollowers.has(table));
}

export function tellSwapping(request: SwapRequest, replaced: Element, finalUrl?: string): void {
  const url = finalUrl ? new URL(finalUrl) : undefined;
  swapFollowers.forEach((follower) => follower.swapping(request, replaced, url));
}

export function tell(news: 'swapped' | 'failed', request: SwapRequest | undefined): void {
  if (request) swapFollowers.forEach((follower) => follower[news](request));
}

/** A 422 brings back what was sent, with its messages. Any other error brings none of it. */
export const isContent = (status: number): boolean => status < 400 || status === 422;
