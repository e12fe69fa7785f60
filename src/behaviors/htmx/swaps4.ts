// Tells the page's tables of htmx 4's requests and swaps.
import type { SwapRequest } from '../../core/contracts/swaps.ts';
import { settled } from '../../core/loading.ts';
import type { Context, Listener } from './details4.ts';
import { onDocument, onLast, onVersion4 as on } from './listen.ts';
import {
  complete,
  completeUrl,
  describe,
  isContent,
  isEarly,
  replacesTarget,
  tell,
  tellSwapping,
} from './swap-request.ts';

const requests = new WeakMap<Context, SwapRequest>();
/** Those that every table has had its say in. */
const completed = new WeakSet<Context>();

function requestOf(ctx: Context): SwapRequest {
  const { sourceElement, sourceEvent, target, swap = '', push = false } = ctx;
  const { action, method, headers, body } = ctx.request;
  const request =
    requests.get(ctx) ??
    describe({
      source: sourceElement,
      cause: sourceEvent?.type ? sourceEvent : undefined,
      method,
      url: action,
      values: isValues(body) ? body : new URLSearchParams(),
      target: target instanceof Element ? target : undefined,
      swap,
      isVisit: 'HX-Boosted' in headers || 'HX-History-Restore-Request' in headers,
      pushesUrl: `${push ?? false}` !== 'false',
    });
  requests.set(ctx, request);
  return request;
}

/** An extension may have made JSON of the body. */
const isValues = (body: unknown): body is FormData | URLSearchParams =>
  body instanceof FormData || body instanceof URLSearchParams;

function addState(ctx: Context): void {
  const { action: url, body } = ctx.request;
  completed.add(ctx);
  if (isValues(body)) ctx.request.action = complete(requestOf(ctx), { url, values: body });
  else if (!body) ctx.request.action = completeUrl(requestOf(ctx), url);
}

/** For a request that was made before its table had started, or before the adapter had. */
export async function completeLate(ctx: Context): Promise<void> {
  if (completed.has(ctx)) return;
  if (isEarly(requestOf(ctx))) await settled();
  addState(ctx);
}

const beforeSwap: Listener = (ctx, { detail }) => {
  const response = ctx.response?.raw;
  if (!response || !isContent(response.status)) return;
  for (const { target, swapSpec = '' } of detail.tasks ?? []) {
    const replaced = typeof target === 'string' ? document.querySelector(target) : target;
    if (replaced && replacesTarget(typeof swapSpec === 'string' ? swapSpec : swapSpec.style)) {
      tellSwapping(requestOf(ctx), replaced, response.redirected ? response.url : undefined);
    }
  }
};

export function followSwaps4(): void {
  on('htmx:config:request', (ctx) => isEarly(requestOf(ctx)) || addState(ctx), onDocument);
  on('htmx:before:swap', beforeSwap, onLast);
  on('htmx:after:swap', (ctx) => tell('swapped', requests.get(ctx)));
  for (const type of ['htmx:response:error', 'htmx:error']) {
    on(type, (ctx) => tell('failed', requests.get(ctx)));
  }
}
