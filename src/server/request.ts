type HeaderSource =
  { get(name: string): string | null | undefined } | Record<string, string | string[] | undefined>;

/** A Fetch `Request`, or an `IncomingMessage` of node:http (and so a request of Express). */
export interface RequestLike {
  headers: HeaderSource;
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** What htmx 2 or 4 says about a request. Like any header, all of it can be forged. */
export class HtmxRequest {
  private readonly headers: HeaderSource;

  constructor(request: RequestLike) {
    this.headers = request.headers;
  }

  /** True for every request that htmx makes, including one that restores history. */
  isHtmxRequest(): boolean {
    // When htmx 4 restores history, it leaves out `HX-Request`.
    return this.header('hx-request') === 'true' || this.isHistoryRestoreRequest();
  }

  /** The major version of htmx, or null when the request is not from htmx. */
  getVersion(): 2 | 4 | null {
    if (!this.isHtmxRequest()) return null;
    return this.header('hx-request-type') || this.header('hx-source') ? 4 : 2;
  }

  isBoosted(): boolean {
    return this.header('hx-boosted') === 'true';
  }

  isHistoryRestoreRequest(): boolean {
    return this.header('hx-history-restore-request') === 'true';
  }

  /** False for a navigation, a boosted link and Back, all of which need the whole page. */
  wantsFragment(): boolean {
    const needsPage =
      this.isBoosted() || this.isHistoryRestoreRequest() || this.getRequestType() === 'full';
    return this.isHtmxRequest() && !needsPage;
  }

  /** htmx 4 only: `full` when it will replace the body, or select from the response. */
  getRequestType(): 'full' | 'partial' | null {
    const type = this.header('hx-request-type');
    return type === 'full' || type === 'partial' ? type : null;
  }

  getCurrentUrl(): string | null {
    return this.header('hx-current-url');
  }

  /** The answer to `hx-prompt`. */
  getPromptResponse(): string | null {
    const answer = this.header('hx-prompt');
    return answer && this.getVersion() === 4 ? decode(answer) : answer;
  }

  /** The id of the target element. */
  getTarget(): string | null {
    return this.getVersion() === 4 ? this.element('hx-target').id : this.header('hx-target');
  }

  /** htmx 4 only: the tag name of the target element. */
  getTargetTag(): string | null {
    return this.getVersion() === 4 ? this.element('hx-target').tag : null;
  }

  /** The id of the element that made the request. */
  getTriggerId(): string | null {
    return this.element('hx-source').id ?? this.header('hx-trigger');
  }

  /** htmx 2 only: the name of the element that made the request. */
  getTriggerName(): string | null {
    return this.header('hx-trigger-name');
  }

  /** htmx 4 only: the tag name of the element that made the request. */
  getTriggerTag(): string | null {
    return this.element('hx-source').tag;
  }

  /** htmx 4 names an element as `tag#id`, with the id percent-encoded. */
  private element(name: string): { tag: string | null; id: string | null } {
    const [, tag, id] = /^([^#]*)#?(.*)/.exec(this.header(name) ?? '')!;
    return { tag: tag || null, id: id ? decode(id) : null };
  }

  /** htmx 2 percent-encodes a value that a header cannot carry, and says so in a second header. */
  private header(name: string): string | null {
    const value = this.raw(name);
    return value && this.raw(name + '-uri-autoencoded') === 'true' ? decode(value) : value;
  }

  private raw(name: string): string | null {
    const { headers } = this;
    const value =
      typeof headers.get === 'function'
        ? headers.get(name)
        : (Reflect.get(headers, name) as string | string[] | undefined);
    return (Array.isArray(value) ? value[0] : value) ?? null;
  }
}
