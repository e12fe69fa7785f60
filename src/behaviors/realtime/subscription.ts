import { shared } from '../../core/shared.ts';
import type { Echo, PusherChannel } from './echo-types.ts';
import { aliasesOf, findEcho, isOwn, joinChannel } from './echo.ts';
import { asText, valueAt } from './message.ts';
import { backoff, isPassing, Source, type Listener } from './source.ts';

export const NOTIFICATION = 'Illuminate\\Notifications\\Events\\BroadcastNotificationCreated';

/** How often to look for an Echo that the page has not made yet. */
const LOOK_MS = 250;
const RETRY_MS = 1000;

const pool = shared('subscriptions', () => new Map<string, Subscription>());

export function sharedSubscription(name: string): Subscription {
  if (!pool.has(name)) pool.set(name, new Subscription(name));
  return pool.get(name)!;
}

/** One Echo channel, for all the elements that name it. */
export class Subscription extends Source {
  /** Who is in a presence channel, by id. */
  members: Record<string, unknown> = {};
  channel?: PusherChannel;
  private name: string;
  private echo?: Echo;
  /** The page's own code had the channel first, and may go on using it. */
  private wasThere = false;
  private failures = 0;
  private timer?: number;
  private leaveTimer?: number;

  constructor(name: string) {
    super();
    this.name = name;
    void this.start();
  }

  override join(listener: Listener): void {
    clearTimeout(this.leaveTimer);
    super.join(listener);
    if (this.status !== 'failed') return;
    // The user may have logged in since.
    this.status = 'connecting';
    this.stop();
    void this.start();
  }

  /** Says whether it went out. Like typing itself, a whisper is not worth keeping for later. */
  whisper(event: string, data: unknown): boolean {
    return this.status === 'open' && !!this.channel?.trigger(`client-${event}`, data);
  }

  /** Waits a moment, so that a swap does not look like leaving and coming back. */
  protected release(): void {
    this.leaveTimer = window.setTimeout(() => {
      pool.delete(this.name);
      this.stop();
    });
  }

  private async start(): Promise<void> {
    try {
      const echo = await findEcho();
      if (pool.get(this.name) !== this || this.echo) return;
      if (echo) return this.subscribe(echo);
      this.timer = window.setTimeout(() => void this.start(), LOOK_MS);
      // Until the page has loaded, one of its scripts may be about to make it.
      if (document.readyState !== 'complete') return;
      this.fail('there is no window.Echo, and no key in genxConfig.modules.rx');
    } catch (error) {
      this.fail(String(error));
    }
  }

  private subscribe(echo: Echo): void {
    const { pusher, channels } = echo.connector;
    this.echo = echo;
    this.wasThere = this.name in channels;
    if (isOwn(echo)) {
      pusher.connect();
      for (const type of ['pagehide', 'pageshow']) addEventListener(type, this);
    }
    this.channel = joinChannel(echo, this.name);
    this.channel.bind_global(this.onChannel);
    pusher.connection.bind_global(this.onConnection);
    if (this.channel.subscribed) return this.onChannel('pusher:subscription_succeeded');
    if (this.wasThere) pusher.subscribe(this.name);
    this.setStatus('connecting');
    this.onConnection(pusher.connection.state);
  }

  handleEvent({ type }: Event): void {
    this.echo!.connector.pusher[type === 'pagehide' ? 'disconnect' : 'connect']();
  }

  private stop(): void {
    const { echo, channel } = this;
    clearTimeout(this.timer);
    this.echo = this.channel = undefined;
    if (!echo || !channel) return;
    const { pusher, channels } = echo.connector;
    for (const type of ['pagehide', 'pageshow']) removeEventListener(type, this);
    channel.unbind_global(this.onChannel);
    pusher.connection.unbind_global(this.onConnection);
    const isUsed =
      channel.global_callbacks.length || Object.keys(channel.callbacks._callbacks).length;
    if (this.wasThere || isUsed) return;
    // In this order, or the goodbye would be sent on a closing socket.
    if (isOwn(echo) && Object.keys(channels).length <= 1) pusher.disconnect();
    echo.leaveChannel(this.name);
  }

  private fail(cause: string): void {
    if (this.status !== 'failed') this.report(cause);
    this.members = {};
    this.setStatus('failed');
  }

  private onConnection = (event: string, detail?: unknown): void => {
    const refusal = valueAt(detail, 'error.data') ?? valueAt(detail, 'data');
    const code = Number(valueAt(refusal, 'code'));
    // In the Pusher protocol, 4000 to 4099 mean that trying again is useless.
    if (event === 'error' && code >= 4000 && code < 4100) {
      this.fail(`the server refused with ${code} ${asText(valueAt(refusal, 'message'))}`);
    } else if (event === 'failed') this.fail('no transport is available');
    else if (this.status === 'failed') return;
    else if (event === 'disconnected') this.setStatus('closed');
    else if (
      event === 'unavailable' ||
      (/^connecting/.test(event) && this.status !== 'connecting')
    ) {
      this.setStatus('reconnecting');
    }
  };

  private onChannel = (event: string, data?: unknown): void => {
    const { options, pusher } = this.echo!.connector;
    if (!event.startsWith('pusher:')) {
      const aliases = [
        ...aliasesOf(event, options),
        ...(event === NOTIFICATION ? ['notification'] : []),
      ];
      return this.deliver({ event, aliases, data, isWhisper: event.startsWith('client-') });
    }
    if (event === 'pusher:subscription_error') {
      const status = valueAt(data, 'status') as number | undefined;
      if (status !== 0 && !isPassing(status ?? 0)) {
        return this.fail(
          `could not join ${this.name}: ${asText(status ?? valueAt(data, 'error'))}`,
        );
      }
      clearTimeout(this.timer);
      this.timer = window.setTimeout(
        () => pusher.subscribe(this.name),
        backoff(RETRY_MS, this.failures++),
      );
      return this.setStatus('reconnecting');
    }
    if (event === 'pusher:subscription_succeeded') {
      this.failures = 0;
      this.status = 'open';
    }
    this.members = { ...this.channel!.members?.members };
    this.notify();
  };
}
