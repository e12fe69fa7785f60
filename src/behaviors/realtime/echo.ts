import { moduleConfig } from '../../core/config.ts';
import { sameOriginHeaders } from '../../core/contracts/request-headers.ts';
import { loadFile } from '../../core/files.ts';
import { shared } from '../../core/shared.ts';
import { csrfHeaders } from '../../patterns/csrf.ts';
import type { Echo, EchoOptions } from './echo-types.ts';

const echoes = shared('echo', () => ({
  /** The one that was made from the configuration, whose connection is ours to end. */
  own: undefined as Echo | undefined,
  prepared: new WeakSet<Echo>(),
}));

const page = globalThis as { Echo?: Partial<Echo> };

/** Echo's script build leaves its class under the same name as an instance. */
const currentEcho = (): Echo | undefined =>
  page.Echo?.connector ? (page.Echo as Echo) : echoes.own;

export const isOwn = (echo: Echo): boolean => echo === echoes.own;

/** Echo reads the token once, but it changes when the user logs in or the session is renewed. */
function refreshCsrf({ channelAuthorization, auth, authEndpoint }: EchoOptions): void {
  const { headers = {}, endpoint } = channelAuthorization ?? { ...auth, endpoint: authEndpoint };
  for (const [name, token] of Object.entries(csrfHeaders('POST', endpoint ?? '/'))) {
    // A second spelling would be sent as well, joined to the first.
    const spelling = Object.keys(headers).find((key) => key.toLowerCase() === name.toLowerCase());
    headers[spelling ?? name] = token;
  }
}

function prepare(echo: Echo): Echo {
  const { pusher, options } = echo.connector;
  if (!pusher) throw Error('Echo must use the reverb, pusher or ably broadcaster');
  if (echoes.prepared.has(echo)) return echo;
  echoes.prepared.add(echo);
  const authorize = pusher.config.channelAuthorizer;
  pusher.config.channelAuthorizer = (request, callback) => {
    refreshCsrf(options);
    authorize(request, callback);
  };
  // Pusher keeps the last id after a drop.
  sameOriginHeaders.set('X-Socket-ID', () =>
    pusher.connection.state === 'connected' ? pusher.connection.socket_id : undefined,
  );
  return echo;
}

/** With a host of the page's own, pusher-js must not fall back to Pusher's. */
function withDefaults(settings: EchoOptions): EchoOptions {
  const { wsHost, cluster, broadcaster, channelAuthorization } = settings;
  if (!wsHost && (!cluster || broadcaster === 'reverb')) {
    throw Error('genxConfig.modules.rx needs a wsHost, or the cluster of a Pusher account');
  }
  const selfHosted = { enabledTransports: ['ws', 'wss'], forceTLS: location.protocol === 'https:' };
  return {
    broadcaster: 'pusher',
    cluster: '',
    ...(wsHost ? selfHosted : {}),
    ...settings,
    auth: { headers: {}, ...settings.auth },
    ...(channelAuthorization && { channelAuthorization: { headers: {}, ...channelAuthorization } }),
  };
}

/** The page's Echo, or one made from the configuration; undefined when there is neither. */
export async function findEcho(): Promise<Echo | undefined> {
  const config = moduleConfig('rx');
  const settings = (config?.echo ?? config) as EchoOptions | undefined;
  if (!currentEcho() && settings?.key) {
    const options = withDefaults(settings);
    const { createEcho } = await loadFile<{ createEcho: (options: EchoOptions) => Echo }>(
      'vendor/echo.js',
    );
    if (!currentEcho()) echoes.own = createEcho(options);
    page.Echo ??= echoes.own;
  }
  const echo = currentEcho();
  return echo && prepare(echo);
}

/** By the method that Echo has for its kind, so that the page's own code gets the same object. */
export function joinChannel(echo: Echo, name: string) {
  const [, kind, rest] = /^(private-encrypted-|private-|presence-|)(.*)/s.exec(name)!;
  const methods = {
    'private-encrypted-': 'encryptedPrivate',
    'private-': 'private',
    'presence-': 'join',
    '': 'channel',
  } as const;
  return echo[methods[kind as keyof typeof methods]](rest!).subscription;
}

/** The other ways to write an event: as Echo's `listen` takes it, and in full with dots. */
export function aliasesOf(event: string, { namespace }: EchoOptions): string[] {
  const dotted = (name: string): string => name.replace(/\\/g, '.');
  const prefix = `${dotted(namespace || 'App.Events')}.`;
  const names = [`.${event}`, `\\${event}`, dotted(event), `.${dotted(event)}`];
  if (!dotted(event).startsWith(prefix)) return names;
  const short = event.slice(prefix.length);
  return [...names, short, dotted(short)];
}
