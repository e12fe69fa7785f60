import { afterPageLoad } from '../../patterns/page-load.ts';

/** Long enough for a script to read the answer's body. */
const GRACE_MS = 500;

/**
 * A script often leaves the page once its request has succeeded, and the old page works on until
 * the new one comes. `show` covers that time. Returns what to call when the request has ended.
 */
export function coverDeparture(show: () => () => void): () => void {
  const leave = (): void => afterPageLoad(window, show());
  // Only for this long, since some browsers do not cache a page that has such a listener.
  addEventListener('beforeunload', leave, { once: true });
  return () => void setTimeout(() => removeEventListener('beforeunload', leave), GRACE_MS);
}
