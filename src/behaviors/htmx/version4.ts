import { parentOf } from '../../core/built-in.ts';
import type { Context, Listener } from './details4.ts';
import { extraHeaders, receive, type Exchange } from './exchange.ts';
import { ask, noteFailure, wantsDialog, wantsErrorToast } from './feedback.ts';
import { beginFlight, type Flight } from './flight.ts';
import { useRawValues, validate } from './forms.ts';
import { onLast, onVersion4 as on } from './listen.ts';
import { completeLate, followSwaps4 } from './swaps4.ts';

const verdicts = new WeakMap<Context, boolean | Promise<boolean>>();
const flights = new WeakMap<Context, Flight>();
const unswapped = new WeakSet<Context>();

const exchangeOf = ({ sourceElement, sourceEvent, request }: Context): Exchange => ({
  version: 4,
  source: sourceElement,
  method: request.method,
  event: sourceEvent,
});

/**
 * The last step before the network. It rejects in the way that htmx takes for a quiet abort, and
 * resolves with what `fetch` is to be given, if that is no longer what htmx gave it.
 */
export async function admit(ctx: Context): Promise<Parameters<typeof fetch> | undefined> {
  const verdict = verdicts.get(ctx) ?? validate(exchangeOf(ctx));
  // Before the check is over, since a second press during it would be sent too.
  if (verdict) flights.set(ctx, beginFlight(ctx.sourceElement));
  if (!(await verdict)) {
    throw new DOMException('The form is not valid', 'AbortError');
  }
  const { method, action, headers } = ctx.request;
  for (const [name, value] of extraHeaders(method, action, headers)) headers[name] = value;
  await completeLate(ctx);
  return ctx.request.action === action ? undefined : [ctx.request.action, ctx.request];
}

const configure: Listener = (ctx, event) => {
  const verdict = validate(exchangeOf(ctx));
  verdicts.set(ctx, verdict);
  if (verdict) useRawValues(ctx.sourceElement, ctx.request.body);
  else event.preventDefault();
};

const confirmInDialog: Listener = (ctx, event) => {
  const { confirm: question = '', sourceElement } = ctx;
  if (/^(js|javascript):/.test(question) || !wantsDialog(sourceElement)) return;
  event.preventDefault();
  void Promise.resolve(verdicts.get(ctx) ?? true)
    .then((isValid) => isValid && ask(sourceElement, question))
    .then((agreed) => (agreed ? event.detail.issueRequest() : event.detail.dropRequest()));
};

/** Whether the page or the server has said what is to become of an error's body. */
function directsErrors(source: Element | null, headers: Headers): boolean {
  for (; source; source = parentOf(source)) {
    if (source.getAttributeNames().some((name) => name.includes('hx-status:'))) return true;
  }
  return headers.has('HX-Retarget') || headers.has('HX-Reswap');
}

const afterRequest: Listener = (ctx) => {
  const { sourceElement, text: body } = ctx;
  const { url, status, headers } = ctx.response!.raw;
  // htmx 4 swaps in every error page. Where a toast tells of the failure, the content stays.
  const swaps =
    status < 400 ||
    (status === 422 && !headers.get('Content-Type')?.includes('json')) ||
    !wantsErrorToast(sourceElement) ||
    directsErrors(sourceElement, headers);
  const triggers = headers.get('HX-Trigger');
  if (receive(exchangeOf(ctx), { url, status, body, triggers, swaps }) || !swaps)
    unswapped.add(ctx);
};

export function adaptVersion4(): void {
  on('htmx:config:request', configure);
  on('htmx:confirm', confirmInDialog, onLast);
  on('htmx:before:request', (ctx) => {
    const send = ctx.fetch;
    ctx.fetch = (...request) => admit(ctx).then((late) => send(...(late ?? request)));
  });
  on('htmx:after:request', afterRequest);
  on(
    'htmx:after:request',
    (ctx) => flights.get(ctx)?.follow((name) => ctx.response!.raw.headers.get(name)),
    onLast,
  );
  on('htmx:before:swap', (ctx, event) => unswapped.has(ctx) && event.preventDefault());
  on('htmx:error', (ctx) => ctx.response || noteFailure(exchangeOf(ctx), 0));
  on('htmx:finally:request', (ctx) => flights.get(ctx)?.land());
  followSwaps4();
}
