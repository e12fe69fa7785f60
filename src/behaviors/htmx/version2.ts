import { requestBegan } from '../../core/contracts/requests.ts';
import { COMMANDS, runCommand } from './commands.ts';
import type { Confirmation, RequestConfig, ResponseInfo, Trigger } from './details2.ts';
import { extraHeaders, receive, type Exchange } from './exchange.ts';
import { ask, noteFailure, wantsDialog } from './feedback.ts';
import { beginFlight, type Flight } from './flight.ts';
import { useRawValues, validate } from './forms.ts';
import { onLast, onVersion2 as on } from './listen.ts';
import { completeLate, followSwaps2, isComplete } from './swaps2.ts';

const exchangeOf = ({ elt, verb, triggeringEvent }: Trigger): Exchange => ({
  version: 2,
  source: elt,
  method: verb,
  event: triggeringEvent ?? undefined,
});

const flights = new WeakMap<XMLHttpRequest, Flight>();
const validated = new WeakSet<Confirmation>();
/** The events of requests that were held back. */
const resumed = new WeakSet<Event>();

function resume(request: Confirmation, isConfirmed: boolean): void {
  if (request.triggeringEvent) resumed.add(request.triggeringEvent);
  request.issueRequest(isConfirmed);
}

/** Takes up a request that was stopped before the page's own listeners had heard of it. */
function askAgain(detail: Confirmation): void {
  const init = { detail, bubbles: true, cancelable: true, composed: true };
  if (detail.elt.dispatchEvent(new CustomEvent('htmx:confirm', init))) resume(detail, false);
}

function holdInvalid(event: CustomEvent<Confirmation>): void {
  const { detail } = event;
  const verdict = validated.has(detail) || validate(exchangeOf(detail));
  if (verdict === true) return;
  event.preventDefault();
  event.stopPropagation();
  validated.add(detail);
  if (!verdict) return;
  // A second press during the check would be sent too. A question stops it by itself.
  const checked = detail.question ? undefined : requestBegan(detail.elt, 'htmx');
  void verdict.then((isValid) => isValid && askAgain(detail)).finally(checked);
}

function confirmInDialog(event: CustomEvent<Confirmation>): void {
  const { detail } = event;
  if (!detail.question || !wantsDialog(detail.elt)) return;
  event.preventDefault();
  void ask(detail.elt, detail.question).then((agreed) => agreed && resume(detail, true));
}

function completeValues({ detail }: CustomEvent<RequestConfig>): void {
  const { elt, formData, triggeringEvent } = detail;
  useRawValues(elt, formData);
  // htmx forgets the pressed button once focus has left it, as it does for a dialog.
  const button = (triggeringEvent as SubmitEvent | null)?.submitter as HTMLButtonElement | null;
  if (button?.name && resumed.has(triggeringEvent!) && !formData.has(button.name)) {
    formData.append(button.name, button.value);
  }
}

/** By now the URL is final, whatever the page's listeners have done to it. */
function addHeaders({ xhr, requestConfig, pathInfo }: ResponseInfo): void {
  const { verb, headers } = requestConfig;
  for (const [name, value] of extraHeaders(verb, pathInfo.finalRequestPath, headers)) {
    xhr.setRequestHeader(name, value);
  }
}

function follow({ xhr, requestConfig }: ResponseInfo): void {
  const { elt } = requestConfig;
  const flight = beginFlight(elt);
  flights.set(xhr, flight);
  xhr.addEventListener('loadend', () => flight.land());
  for (const type of ['error', 'timeout']) {
    xhr.addEventListener(type, () => noteFailure(exchangeOf(requestConfig), 0));
  }

  // The server's events are fired on the sender even when it has left the page meanwhile.
  const relay = (event: Event): unknown => elt.isConnected || runCommand(event);
  for (const type of COMMANDS) {
    elt.addEventListener(type, relay);
    xhr.addEventListener('loadend', () => elt.removeEventListener(type, relay));
  }
}

const never = (): Promise<never> => new Promise(() => undefined);

/** Resolves with what `send` is to be given, if that is no longer what htmx gave it. */
async function finishLate(request: ResponseInfo): Promise<[string] | undefined> {
  const body = await completeLate(request);
  if (request.xhr.readyState !== XMLHttpRequest.OPENED) return never();
  addHeaders(request);
  return body === undefined ? undefined : [body];
}

function beforeSend({ detail: request }: CustomEvent<ResponseInfo>): void {
  const { xhr } = request;
  follow(request);
  if (isComplete(request)) return addHeaders(request);
  const send = xhr.send.bind(xhr);
  xhr.send = (body) => void finishLate(request).then((late) => send(late?.[0] ?? body));
}

/** For a request that waited for the adapter. Resolves if it may be sent. */
export async function admitHeld(request: ResponseInfo): Promise<[string] | undefined> {
  const { xhr, requestConfig } = request;
  if (await validate(exchangeOf(requestConfig))) {
    follow(request);
    return finishLate(request);
  }
  // `abort()` fires nothing before `send()`, and htmx needs the event to take further requests.
  xhr.dispatchEvent(new ProgressEvent('abort'));
  return never();
}

function beforeSwap({ detail }: CustomEvent<ResponseInfo>): void {
  const { xhr, requestConfig, shouldSwap } = detail;
  const hadErrors = receive(exchangeOf(requestConfig), {
    url: xhr.responseURL,
    status: xhr.status,
    // `responseText` throws when the page has asked for a blob, as it does for a download.
    body: typeof xhr.response === 'string' ? xhr.response : '',
    triggers: xhr.getResponseHeader('HX-Trigger'),
    swaps: shouldSwap,
  });
  if (hadErrors) detail.shouldSwap = false;
}

function beforeOnLoad({ detail: { xhr } }: CustomEvent<ResponseInfo>): void {
  // Asking for a header that another origin does not expose is logged as an error.
  const names = xhr.getAllResponseHeaders().toLowerCase();
  flights
    .get(xhr)
    ?.follow((name) => (names.includes(name.toLowerCase()) ? xhr.getResponseHeader(name) : null));
}

/** With `swap:1s` or a transition, the old content and its buttons outlast the request. */
function awaitSwap({ detail: { xhr, target } }: CustomEvent<ResponseInfo>): void {
  const { htmx } = self as { htmx?: { config?: { swappingClass?: string } } };
  const isSwapping = (): boolean =>
    target.classList.contains(htmx?.config?.swappingClass ?? 'htmx-swapping');
  if (xhr.status >= 400 || !isSwapping()) return;
  const swapped = new Promise<void>((resolve) => {
    const observer = new MutationObserver(() => {
      if (isSwapping()) return;
      observer.disconnect();
      resolve();
    });
    observer.observe(target, { attributeFilter: ['class'] });
  });
  flights.get(xhr)?.holdFor(swapped);
}

export function adaptVersion2(): void {
  on('htmx:confirm', holdInvalid);
  on('htmx:confirm', confirmInDialog, onLast);
  on('htmx:configRequest', completeValues);
  on('htmx:beforeSend', beforeSend);
  on('htmx:beforeSwap', beforeSwap, onLast);
  on('htmx:beforeOnLoad', beforeOnLoad, onLast);
  on('htmx:afterOnLoad', awaitSwap);
  followSwaps2();
}
