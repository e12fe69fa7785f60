import { isOn, type Options } from '../../core/options.ts';
import { isAllowedUrl } from '../../values/url.ts';
import { asText, decode, isObject } from './message.ts';
import type { Endpoint } from './transport.ts';

const resolve = (source: string): URL => new URL(source, document.baseURI);

export function parseSource(value: unknown): string | undefined {
  const source = asText(value).trim();
  try {
    return !source || isAllowedUrl(resolve(source).href, 'stream') ? source : undefined;
  } catch {
    return undefined;
  }
}

function parseHeaders(value: unknown): Record<string, string> | undefined {
  const headers = decode(value || {}) as Record<string, string>;
  try {
    // Throws for a name or a value that no request can carry.
    new Headers(headers);
    return isObject(headers) ? headers : undefined;
  } catch {
    return undefined;
  }
}

const CREDENTIALS = ['omit', 'same-origin', 'include'] as const;

function parseCredentials(value: unknown): RequestCredentials | undefined {
  const name = asText(value).toLowerCase();
  if (/^(true|false|)$/.test(name)) return isOn(name) ? 'include' : 'same-origin';
  return CREDENTIALS.find((choice) => choice === name);
}

export const endpointOptions = {
  /** The URL to listen to. */
  source: { type: 'string', parse: parseSource },
  /** A `ws:` or `wss:` URL is always a socket. For any other, the default is `sse`. */
  transport: { type: ['sse', 'ws', 'poll'] },
  /** By default GET, or POST with a body or a form. A stream that is not a GET is never resent. */
  method: { type: ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'] },
  /** More request headers, as a JSON object. */
  headers: { type: 'json', parse: parseHeaders },
  /** The request's body. JSON is sent as `application/json`. */
  body: { type: 'string', parse: asText },
  /** Whether cookies go along. Without a value, also to another origin. */
  credentials: { type: CREDENTIALS, default: 'same-origin', parse: parseCredentials },
  /** Milliseconds before the first reconnect, until the server names its own. */
  retry: { type: 'number', default: 1000, min: 0 },
  /** The least milliseconds from the start of one poll to the next. */
  interval: { type: 'number', default: 100, min: 0, max: 864e5 },
  /** Milliseconds of silence after which the connection counts as dead. */
  heartbeat: { type: 'number', min: 0, max: 864e5 },
  /** What a socket with a heartbeat sends halfway through that silence. Empty sends nothing. */
  ping: { type: 'string', default: 'ping' },
  /** The most characters in one message, received or sent. */
  maxSize: { type: 'number', default: 1_048_576, min: 1, integer: true },
} as const;

/** Undefined while there is no source. */
export function endpointOf(options: Options<typeof endpointOptions>): Endpoint | undefined {
  const { source, headers, body, credentials, retry, interval, heartbeat, ping, maxSize } = options;
  if (!source) return undefined;
  const href = resolve(source).href.split('#')[0]!;
  const transport = href.startsWith('ws') ? 'ws' : (options.transport ?? 'sse');
  const url = transport === 'ws' ? href.replace(/^http/, 'ws') : href;
  const method = options.method ?? (body ? 'POST' : 'GET');
  const hasBody = transport !== 'ws' && method !== 'GET';
  const settings = { headers, credentials, retry, interval, heartbeat, ping, maxSize };
  return { url, transport, method, isOnce: hasBody, body: hasBody ? body : undefined, ...settings };
}
