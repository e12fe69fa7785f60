import { settled } from '../../core/loading.ts';
import { shared } from '../../core/shared.ts';
import { eventStream, longPoll } from './http.ts';
import { webSocket } from './socket.ts';
import { backoff, Source, type Status } from './source.ts';
import type { Endpoint, Link, Outcome } from './transport.ts';

const TRANSPORTS = { sse: eventStream, ws: webSocket, poll: longPoll };
const MAX_QUEUED = 100;
/** A connection that stays up this long is healthy, even if it has nothing to say. */
const STABLE_MS = 5000;
/** A socket has no event for an emptied buffer. */
const DRAIN_MS = 50;
/** The longest wait for other modules before the first attempt. */
const LOADING_MS = 1000;

const pool = shared('connections', () => new Map<string, Connection>());

/** The connection that others have to the same place, or a new one. */
export function sharedConnection(endpoint: Endpoint, lastId: string): Connection {
  const { url, transport, method, headers, credentials, body } = endpoint;
  const key = JSON.stringify([url, transport, method, headers, credentials, body]);
  const connection = pool.get(key) ?? new Connection(endpoint, lastId, key);
  pool.set(key, connection);
  connection.adoptHeartbeat(endpoint);
  return connection;
}

/** Keeps a transport running: reconnects it, watches its pulse and queues what it is to send. */
export class Connection extends Source {
  readonly endpoint: Endpoint;
  private key: string;
  private failures = 0;
  private attempt?: AbortController;
  /** Waits for the next attempt or, during one, for a sign of life. */
  private timer?: number;
  private drainTimer?: number;
  private outbox: string[] = [];
  private write?: (text: string) => boolean;

  constructor(endpoint: Endpoint, lastId = '', key = '') {
    super();
    this.endpoint = { ...endpoint };
    this.key = key;
    this.lastId = lastId;
    this.isSpent = endpoint.isOnce;
    for (const type of ['pagehide', 'pageshow', 'online']) addEventListener(type, this);
    if (!key) this.connect();
    else {
      // Elements whose code is still loading would miss the first messages of a shared stream.
      this.timer = window.setTimeout(() => this.connect(), LOADING_MS);
      void settled().then(() => !this.attempt && this.status === 'connecting' && this.connect());
    }
  }

  handleEvent({ type }: Event): void {
    if (type === 'pagehide') {
      if (this.isSpent) return this.end('closed');
      this.hangUp();
      this.setStatus('closed');
    } else if (!this.attempt && this.status === (type === 'online' ? 'reconnecting' : 'closed')) {
      this.connect();
      this.setStatus('reconnecting');
    }
  }

  adoptHeartbeat({ heartbeat, ping }: Endpoint): void {
    if (!heartbeat || this.endpoint.heartbeat) return;
    Object.assign(this.endpoint, { heartbeat, ping });
    if (this.attempt) this.expectLife();
  }

  /** Sends now, or once the socket is open. Returns why it cannot. */
  send(text: string): string | undefined {
    const { transport, maxSize } = this.endpoint;
    if (transport !== 'ws' || this.isOver) return 'no socket is open';
    if (text.length > maxSize) return `the message is too large: over ${maxSize} characters`;
    if (this.outbox.length >= MAX_QUEUED) return `the send queue is full: ${MAX_QUEUED} wait`;
    this.outbox.push(text);
    this.drain();
    return undefined;
  }

  /** The other listeners hear the rest of the response, but nobody asks for it again. */
  override finish(): void {
    this.isSpent = true;
    this.leavePool();
    if (this.endpoint.transport === 'poll') this.endpoint.isOnce = true;
  }

  protected release(): void {
    this.end('closed');
  }

  private connect(): void {
    this.hangUp();
    const { signal } = (this.attempt = new AbortController());
    const { endpoint } = this;
    let openedAt = Infinity;
    // An attempt that was given up may still have data on its way.
    const current =
      <Args extends unknown[]>(work: (...args: Args) => void) =>
      (...args: Args): void => {
        if (!signal.aborted) work(...args);
      };
    const link: Link = {
      endpoint,
      signal,
      lastId: () => this.lastId,
      opened: current((write) => {
        openedAt = Math.min(openedAt, Date.now());
        this.write = write;
        this.expectLife();
        this.drain();
        this.setStatus('open');
      }),
      heard: current(() => this.expectLife()),
      deliver: current((message) => {
        this.failures = 0;
        this.deliver(message);
      }),
      setId: current((id) => (this.lastId = id)),
      setRetry: (ms) => (endpoint.retry = ms),
      tooLarge: current(() =>
        this.report(`dropped a message that is too large: over ${endpoint.maxSize} characters`),
      ),
    };
    const settle = current((outcome: Outcome) => {
      if (Date.now() - openedAt > STABLE_MS) this.failures = 0;
      this.settle(outcome);
    });
    this.expectLife();
    TRANSPORTS[endpoint.transport](link).then(settle, () =>
      settle({ kind: 'dropped', cause: 'lost its connection' }),
    );
  }

  private settle({ kind, cause, waitMs = 0 }: Outcome): void {
    if (kind === 'failed' || (kind === 'dropped' && this.endpoint.isOnce)) {
      if (cause) this.report(`${this.endpoint.url.split('?')[0]} ${cause}`);
      this.end('failed');
    } else if (kind === 'closed' || this.isSpent) {
      this.isSpent = true;
      this.end('closed');
    } else {
      this.hangUp();
      const delay = backoff(Math.max(this.endpoint.retry, waitMs), this.failures++);
      this.timer = window.setTimeout(() => this.connect(), delay);
      this.setStatus('reconnecting');
    }
  }

  /** Pings halfway through the allowed silence, and gives up at its end. */
  private expectLife(): void {
    const { heartbeat, ping } = this.endpoint;
    if (!heartbeat) return;
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => {
      if (ping) this.write?.(ping);
      const giveUp = (): void => this.settle({ kind: 'dropped', cause: 'went silent' });
      this.timer = window.setTimeout(giveUp, heartbeat / 2);
    }, heartbeat / 2);
  }

  private drain(): void {
    const { outbox, write } = this;
    clearTimeout(this.drainTimer);
    while (outbox.length && write?.(outbox[0]!)) outbox.shift();
    if (outbox.length && write) this.drainTimer = window.setTimeout(() => this.drain(), DRAIN_MS);
  }

  private hangUp(): void {
    clearTimeout(this.timer);
    clearTimeout(this.drainTimer);
    this.attempt?.abort();
    this.attempt = this.write = undefined;
  }

  private leavePool(): void {
    if (pool.get(this.key) === this) pool.delete(this.key);
  }

  private end(status: Status): void {
    this.hangUp();
    this.leavePool();
    for (const type of ['pagehide', 'pageshow', 'online']) removeEventListener(type, this);
    const unsent = this.outbox.splice(0).length;
    if (unsent) this.report(`${unsent} queued messages were not sent`);
    this.setStatus(status);
  }
}
