import { config } from './config.ts';
import { loadedService, service } from './contracts/services.ts';
import { scriptTag } from './files.ts';
import { shared } from './shared.ts';

type Sender = Record<string, ((...request: unknown[]) => unknown) | undefined>;

/** htmx 2 and htmx 4 say that they run; each is about to send; the server asks for something. */
const SIGNS =
  'htmx:load htmx:after:process htmx:beforeSend htmx:before:request gx:toast gx:open gx:close';

/** The version of htmx that the page asks us to load. */
export const requestedHtmx = (): string | number | undefined =>
  scriptTag()?.dataset.htmx ?? config().htmx;

function hold(event: Event): void {
  if (loadedService('hx')) return;
  const caughtUp = service('hx').then(
    (adapter) => adapter.catchUp(event as CustomEvent),
    // htmx must go on working when the adapter cannot be had.
    () => undefined,
  );
  // htmx 2 is about to call `xhr.send`, and htmx 4 `ctx.fetch`.
  const { xhr, ctx } = (event as CustomEvent<Record<string, Sender> | null>).detail ?? {};
  const sender = xhr ?? ctx;
  const name = xhr ? 'send' : 'fetch';
  const send = sender?.[name];
  if (send)
    sender[name] = (...request) => caughtUp.then((late) => send.apply(xhr, late ?? request));
}

/** Loads the htmx adapter at the first sign of htmx, and holds requests back until it is there. */
export function awaitHtmx(): void {
  shared('htmxGate', () => {
    for (const type of SIGNS.split(' ')) addEventListener(type, hold, true);
    if (requestedHtmx() || (self as { htmx?: { version?: string } }).htmx?.version) {
      service('hx').catch(() => 0);
    }
    return true;
  });
}
