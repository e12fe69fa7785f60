import { renderFragment, type FragmentOptions } from './fragments.ts';
import {
  jsonValue,
  parseTriggers,
  selectorValue,
  triggersValue,
  urlValue,
  varyValue,
  type Triggers,
} from './header-values.ts';
import { HtmxRequest, type RequestLike } from './request.ts';

/** A `ServerResponse` of node:http, and so a response of Express. */
export interface NodeResponse {
  req?: RequestLike;
  statusCode: number;
  getHeader(name: string): unknown;
  setHeader(name: string, value: string): unknown;
  end(body: string): unknown;
}

/** The options of `htmx.ajax`, such as `target`, `swap`, `select` and `values`. */
export interface HtmxLocation {
  path: string;
  [option: string]: unknown;
}

export interface ServerToast {
  type?: 'success' | 'danger' | 'error' | 'warning' | 'info' | 'neutral';
  title?: string;
  /** Milliseconds on screen; 0 keeps it until it is dismissed. */
  duration?: number;
  action?: { label: string; href: string };
}

/** Everything that `wantsFragment` and `getVersion` depend on. */
const VARY = 'HX-Request, HX-Boosted, HX-History-Restore-Request, HX-Request-Type';

/** Keeps the toasts that a response has already, such as a middleware's, unless they come again. */
function withToasts(earlier: unknown, own: unknown): unknown {
  const texts = [own].flat().map(jsonValue);
  const kept = [earlier ?? []].flat().filter((toast) => !texts.includes(jsonValue(toast)));
  return kept.length ? [kept, own].flat() : own;
}

/** Builds an answer to htmx. End with `toResponse` for Fetch-style servers, or `send` for node:http. */
export class HtmxResponse {
  private body: string;
  private statusCode: number | undefined;
  private type = 'text/html; charset=utf-8';
  private readonly headers = new Map<string, string>();
  private readonly triggers: [header: string, name: string, payload: unknown][] = [];
  private readonly toasts: object[] = [];
  private readonly varies = [VARY];

  constructor(html = '', status?: number) {
    this.body = html;
    this.statusCode = status;
  }

  status(code: number): this {
    this.statusCode = code;
    return this;
  }

  /** Makes these fragments of a rendered template the whole body. */
  renderFragment(html: string, names: string | readonly string[], options?: FragmentOptions): this {
    this.body = '';
    return this.addFragment(html, names, options);
  }

  /** Appends these fragments of a rendered template to the body. */
  addFragment(html: string, names: string | readonly string[], options?: FragmentOptions): this {
    this.body += renderFragment(html, names, options);
    return this;
  }

  /** Navigates without a page load, as a boosted link does. */
  location(to: string | URL | HtmxLocation): this {
    const isUrl = typeof to === 'string' || to instanceof URL;
    return this.set('HX-Location', isUrl ? urlValue(to) : jsonValue(to));
  }

  /** Navigates with a page load. */
  redirect(url: string | URL): this {
    return this.set('HX-Redirect', urlValue(url));
  }

  refresh(): this {
    return this.set('HX-Refresh', 'true');
  }

  /** Status 286, which only htmx 2 obeys. For htmx 4, answer with the element minus its trigger. */
  stopPolling(): this {
    return this.status(286);
  }

  /** `false` keeps the request out of the history. */
  pushUrl(url: string | URL | false): this {
    return this.set('HX-Push-Url', urlValue(url || 'false'));
  }

  replaceUrl(url: string | URL | false): this {
    return this.set('HX-Replace-Url', urlValue(url || 'false'));
  }

  reswap(style: string): this {
    return this.set('HX-Reswap', selectorValue(style));
  }

  retarget(selector: string): this {
    return this.set('HX-Retarget', selectorValue(selector));
  }

  reselect(selector: string): this {
    return this.set('HX-Reselect', selectorValue(selector));
  }

  /** Fires an event in the browser. A second payload for one name replaces the first. */
  addTrigger(name: string, payload?: unknown): this {
    this.triggers.push(['HX-Trigger', name, payload]);
    return this;
  }

  addTriggerAfterSwap(name: string, payload?: unknown): this {
    this.triggers.push(['HX-Trigger-After-Swap', name, payload]);
    return this;
  }

  addTriggerAfterSettle(name: string, payload?: unknown): this {
    this.triggers.push(['HX-Trigger-After-Settle', name, payload]);
    return this;
  }

  /** Shows a toast. Call it again for another. */
  toast(message: string, options?: ServerToast): this {
    const { toasts } = this;
    toasts.push({ message, ...options });
    return this.addTrigger('gx:toast', toasts.length > 1 ? toasts : toasts[0]);
  }

  /** Opens a modal or drawer. */
  open(selector: string): this {
    return this.addTrigger('gx:open', selector);
  }

  /** Closes a modal or drawer: by default, the one that is open. */
  close(selector?: string): this {
    return this.addTrigger('gx:close', selector);
  }

  /** Makes this a 422 whose messages land on the fields of these names. */
  validationErrors(errors: Record<string, string | readonly string[]>): this {
    const lists = Object.entries(errors).map(([name, messages]) => [name, [messages].flat()]);
    this.body = JSON.stringify({ errors: Object.fromEntries(lists) as object });
    this.type = 'application/json';
    return this.status(422);
  }

  /** Names more request headers that the answer depends on, such as `HX-Target`. */
  vary(...names: string[]): this {
    const invalid = names.find((name) => !/^([\w-]+|\*)$/.test(name));
    if (invalid !== undefined) throw new TypeError(`${jsonValue(invalid)} is not a header name`);
    this.varies.push(...names);
    return this;
  }

  /** Sets only the htmx headers and `Vary`, on a response whose status and body are made elsewhere. */
  applyTo(target: NodeResponse | Headers, request?: RequestLike): void {
    const isNode = 'setHeader' in target;
    const sender = request ?? (isNode ? target.req : undefined);
    const existing = (name: string): string =>
      `${((isNode ? target.getHeader(name) : target.get(name)) as string | null) ?? ''}`;

    const headers = new Map(this.headers).set('Vary', varyValue(existing('Vary'), ...this.varies));
    // htmx would swap in the empty body, and so blank the element that polled.
    if (this.statusCode === 286 && !this.body && !headers.has('HX-Reswap')) {
      headers.set('HX-Reswap', 'none');
    }
    // htmx 4 has one trigger header, which it reads after settling.
    const hasOneHeader = sender && new HtmxRequest(sender).getVersion() === 4;
    const events = new Map<string, Triggers>();
    for (const [timing, name, payload] of this.triggers) {
      const header = hasOneHeader ? 'HX-Trigger' : timing;
      const triggers = events.get(header) ?? parseTriggers(existing(header));
      const isToast = name === 'gx:toast' && payload !== undefined;
      const sent = isToast
        ? withToasts(parseTriggers(existing(header)).get(name), payload)
        : payload;
      events.set(header, triggers.set(name, sent));
    }
    events.forEach((triggers, header) => headers.set(header, triggersValue(triggers)));

    headers.forEach((value, name) =>
      isNode ? target.setHeader(name, value) : target.set(name, value),
    );
  }

  /** Give it the request, so that triggers after the swap reach htmx 4 too. */
  toResponse(request?: RequestLike): Response {
    const status = this.statusCode ?? 200;
    const headers = new Headers({ 'Content-Type': this.type });
    this.applyTo(headers, request);
    // `Response` refuses any body, even an empty one, with these statuses.
    return new Response([204, 205, 304].includes(status) ? null : this.body, { status, headers });
  }

  send(response: NodeResponse): void {
    response.statusCode = this.statusCode ?? response.statusCode;
    response.setHeader('Content-Type', this.type);
    this.applyTo(response);
    response.end(this.body);
  }

  private set(name: string, value: string): this {
    this.headers.set(name, value);
    return this;
  }
}
