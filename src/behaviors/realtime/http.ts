import { addedHeaders } from '../../patterns/request-headers.ts';
import { decode, isEnvelope, unwrap } from './message.ts';
import { isPassing } from './source.ts';
import { createSseParser } from './sse-parser.ts';
import type { Link, Outcome, Transport } from './transport.ts';

const EVENT_STREAM = 'text/event-stream';
/** A poll that has been held this long without an error counts as open. */
const HELD_MS = 300;
/** The least time between polls while the server has nothing to say. */
const IDLE_MS = 1000;

const typeOf = (response: Response): string =>
  response.headers.get('Content-Type')?.toLowerCase() ?? '';

function request({ endpoint, signal, lastId }: Link, accept: string): Promise<Response> {
  const { url, method, body, credentials } = endpoint;
  const headers = new Headers([['Accept', accept], ...addedHeaders(method, url)]);
  if (typeof body === 'string' && decode(body) !== body) {
    headers.set('Content-Type', 'application/json');
  }
  new Headers(endpoint.headers).forEach((value, name) => headers.set(name, value));
  // A header holds bytes, and this one is defined as UTF-8.
  const id = Array.from(new TextEncoder().encode(lastId()), (byte) => String.fromCharCode(byte));
  if (id.length) headers.set('Last-Event-ID', id.join('').replace(/[\0\r\n]/g, ''));
  return fetch(url, { method, headers, body, credentials, signal, cache: 'no-store' });
}

/** Undefined for a response that has messages to read. */
async function outcomeOf(response: Response, { endpoint }: Link): Promise<Outcome | undefined> {
  const { status, ok, headers } = response;
  if (status === 204) return { kind: 'closed' };
  if (response.redirected && typeOf(response).startsWith('text/html')) {
    return { kind: 'failed', cause: 'redirected to a page, such as a login' };
  }
  if (ok || status === 304) return undefined;
  if (status === 422 && endpoint.onInvalid?.(decode(await response.text()))) {
    return { kind: 'failed' };
  }
  return {
    kind: isPassing(status) ? 'dropped' : 'failed',
    cause: `answered ${status}`,
    waitMs: Number(headers.get('Retry-After')) * 1000 || 0,
  };
}

async function readText(response: Response, link: Link, take: (text: string) => void) {
  const reader = response.body?.getReader();
  const decoder = new TextDecoder();
  while (reader) {
    const { done, value } = await reader.read();
    if (done) break;
    link.heard();
    take(decoder.decode(value, { stream: true }));
  }
}

/** Delivers whatever the body holds: events, a list of envelopes, or one message. */
async function readBody(response: Response, link: Link): Promise<void> {
  const { maxSize } = link.endpoint;
  if (typeOf(response).startsWith(EVENT_STREAM)) {
    return readText(response, link, createSseParser(maxSize, link));
  }
  let body = '';
  await readText(response, link, (text) => (body += body.length > maxSize ? '' : text));
  const id = response.headers.get('Last-Event-ID');
  if (id !== null) link.setId(id);
  if (body.length > maxSize) return link.tooLarge();
  const value = decode(body);
  if (Array.isArray(value) && value.every(isEnvelope)) {
    for (const item of value) link.deliver(unwrap(item));
  } else if (body.trim()) link.deliver(unwrap(body, value));
}

export const eventStream: Transport = async (link) => {
  // Laravel answers a failed validation in JSON only when that comes first.
  const accept = link.endpoint.onInvalid ? `application/json, ${EVENT_STREAM}` : EVENT_STREAM;
  const response = await request(link, accept);
  const outcome = await outcomeOf(response, link);
  if (outcome) return outcome;
  const type = typeOf(response);
  if (!type.startsWith(EVENT_STREAM) && !link.endpoint.isOnce) {
    return { kind: 'failed', cause: `answered "${type}", not ${EVENT_STREAM}` };
  }
  link.opened();
  if (type.startsWith('text/plain')) {
    await readText(response, link, (data) => data && link.deliver({ event: 'message', data }));
  } else await readBody(response, link);
  return { kind: 'ended' };
};

function pause(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms);
    signal.onabort = () => clearTimeout(timer);
  });
}

export const longPoll: Transport = async (link) => {
  const { signal, endpoint } = link;
  while (!signal.aborted) {
    const began = performance.now();
    let spacing = Math.max(endpoint.interval, IDLE_MS);
    const held = setTimeout(() => link.opened(), HELD_MS);
    const response = await request(link, `application/json, ${EVENT_STREAM}, */*`).finally(() =>
      clearTimeout(held),
    );
    const outcome = await outcomeOf(response, link);
    if (outcome) return outcome;
    link.opened();
    await readBody(response, {
      ...link,
      deliver(message) {
        spacing = endpoint.interval;
        link.deliver(message);
      },
    });
    if (endpoint.isOnce) break;
    await pause(began + spacing - performance.now(), signal);
  }
  return { kind: 'ended' };
};
