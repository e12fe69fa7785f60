import { fetchSink, nodeSink, type Sink, type StreamableResponse } from './event-sinks.ts';

export interface EventStreamOptions {
  /** Milliseconds between the comments that keep proxies from closing the stream; 0 for none. Default 15,000. */
  keepAlive?: number;
  /** Milliseconds that the client should wait before it reconnects. */
  retry?: number;
  /** Bytes that may wait for a slow client before it is dropped. Default 8 MiB. */
  maxBuffer?: number;
  /** More response headers. */
  headers?: Record<string, string>;
}

export interface EventFields {
  event?: string;
  id?: string | number;
  retry?: number;
}

export interface EventStream {
  /** The id of the last event that a reconnecting client got. */
  readonly lastEventId: string | undefined;
  /** Aborts when the stream ends, from either side. */
  readonly signal: AbortSignal;
  readonly closed: boolean;
  /**
   * Sends text as it is, and anything else as JSON. Resolves when the client can take more: with
   * true, or with false once the stream has ended. Throws for a line break in a name or an id.
   */
  send(data: unknown, fields?: EventFields): Promise<boolean>;
  comment(text: string): Promise<boolean>;
  /** Runs `cleanUp` once, when the stream ends or has ended. */
  onClose(cleanUp: () => void): void;
  /** Ends the response after what has been sent. */
  close(): void;
}

const HEADERS = {
  'content-type': 'text/event-stream; charset=utf-8',
  // Compression and nginx would both hold events back.
  'cache-control': 'no-cache, no-transform',
  'x-accel-buffering': 'no',
};

const lines = (prefix: string, text: string): string =>
  `${prefix}${text.replace(/\r\n|\r|\n/g, `\n${prefix}`)}\n`;

function fieldsText({ event, id, retry }: EventFields): string {
  if (retry !== undefined && !(Number.isSafeInteger(retry) && retry >= 0)) {
    throw new TypeError('retry must be a whole number of milliseconds');
  }
  let text = '';
  for (const [name, value] of Object.entries({ event, id, retry })) {
    if (value == null) continue;
    if (/[\r\n\0]/.test(`${value}`)) throw new TypeError(`An event's ${name} must be one line`);
    text += `${name}: ${value}\n`;
  }
  return text;
}

/** Servers give a header's bytes one to a character, and this one is UTF-8. */
const decodeId = (header: string | undefined): string | undefined =>
  header && new TextDecoder().decode(Uint8Array.from(header, (byte) => byte.charCodeAt(0)));

/** Starts Server-Sent Events for a Fetch-style request. Return its `response` from the handler. */
export function eventStream(
  request?: Request,
  options?: EventStreamOptions,
): EventStream & { readonly response: Response };
/** Starts Server-Sent Events on a node:http or Express response. */
export function eventStream(
  response: StreamableResponse,
  options?: EventStreamOptions,
): EventStream;
export function eventStream(
  to?: Request | StreamableResponse,
  { keepAlive = 15_000, retry, maxBuffer = 8 * 2 ** 20, headers: more }: EventStreamOptions = {},
): EventStream & { readonly response?: Response } {
  // Some servers and browsers hold the headers back until there is a body.
  const opening = `${fieldsText({ retry }) || ':\n'}\n`;
  const headers: Record<string, string> = { ...HEADERS };
  for (const name in more) headers[name.toLowerCase()] = more[name]!;

  const ending = new AbortController();
  const { signal } = ending;
  const cleanUps: (() => void)[] = [];
  let room: Promise<boolean> | undefined;
  let wake: ((isOpen: boolean) => void) | undefined;

  function resume(): void {
    wake?.(!signal.aborted);
    room = wake = undefined;
  }

  function end(): void {
    ending.abort();
    resume();
    for (const cleanUp of cleanUps.splice(0)) cleanUp();
  }

  const events = { drained: resume, gone: end };
  const sink: Sink =
    to && 'writeHead' in to ? nodeSink(to, headers, events) : fetchSink(to, headers, events);

  function write(text: string): Promise<boolean> {
    if (!signal.aborted && sink.buffered() > maxBuffer) {
      sink.destroy();
      end();
    }
    if (signal.aborted) return Promise.resolve(false);
    if (!sink.write(text)) room ??= new Promise((resolve) => (wake = resolve));
    return room ?? Promise.resolve(true);
  }

  const stream = {
    lastEventId: decodeId(sink.lastEventId),
    response: sink.response,
    signal,
    get closed() {
      return signal.aborted;
    },
    send(data: unknown, fields: EventFields = {}) {
      const text = typeof data === 'string' ? data : (JSON.stringify(data) ?? '');
      return write(`${fieldsText(fields)}${lines('data: ', text)}\n`);
    },
    comment: (text: string) => write(`${lines(': ', text)}\n`),
    onClose: (cleanUp: () => void) => void (signal.aborted ? cleanUp() : cleanUps.push(cleanUp)),
    close() {
      if (signal.aborted) return;
      sink.end();
      end();
    },
  };

  // Servers route HEAD to the handler of GET and drop the body, so nothing would hold a sender back.
  if (sink.method === 'HEAD') stream.close();
  void write(opening);
  if (keepAlive > 0) {
    const timer = setInterval(() => void (room ?? stream.comment('keep-alive')), keepAlive);
    // An idle stream's timer is no reason for Node to keep running.
    (timer as { unref?(): void }).unref?.();
    stream.onClose(() => clearInterval(timer));
  }
  return stream;
}
