import { shared } from '../shared.ts';

/** A page may listen to its Echo from its own script, and then has no realtime module. */
const pageSocketId = (): string | undefined =>
  (self as { Echo?: { socketId?(): string | undefined } }).Echo?.socketId?.();

/** By header name, what gives its current value for a same-origin request. */
export const sameOriginHeaders = shared(
  'sameOriginHeaders',
  () => new Map<string, () => string | undefined>([['X-Socket-ID', pageSocketId]]),
);
