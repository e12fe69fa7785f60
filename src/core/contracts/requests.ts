import { shared } from '../shared.ts';

export type RequestSource = 'fetch' | 'xhr' | 'htmx' | 'forms';

/** Told that a request began; may return what to call when it ends. */
type RequestListener = (origin: Element, source: RequestSource) => (() => void) | undefined;

const listeners = shared('requestListeners', () => new Set<RequestListener>());
/** Each tells a listener of one request that is in flight. */
const inFlight = shared('requestsInFlight', () => new Set<(listener: RequestListener) => void>());

/** The listener also hears of the requests that began before its module had loaded. */
export function onRequest(listener: RequestListener): () => void {
  listeners.add(listener);
  inFlight.forEach((tell) => tell(listener));
  return () => listeners.delete(listener);
}

/** Says that a request belonging to `origin` began. Call the result when it ends, in any way. */
export function requestBegan(origin: Element, source: RequestSource): () => void {
  const ends: ReturnType<RequestListener>[] = [];
  const tell = (listener: RequestListener): void => void ends.push(listener(origin, source));
  listeners.forEach(tell);
  inFlight.add(tell);
  return () => {
    inFlight.delete(tell);
    ends.splice(0).forEach((end) => end?.());
  };
}
