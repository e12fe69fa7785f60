/** A download or a 204 leaves the page where it is, and no event says so. */
const GIVE_UP_MS = 10_000;

export const navigationApi = (): EventTarget | undefined =>
  (window as { navigation?: EventTarget }).navigation;

/**
 * Calls back when the load that is beginning, of this page or of a frame in it, is over: the
 * answer shows, the user has stopped it or chosen to stay, or it has come to nothing.
 */
export function afterPageLoad(destination: Window | Element, done: () => void): void {
  const navigation = destination === window ? navigationApi() : undefined;
  const giveUp = setTimeout(end, GIVE_UP_MS);
  let stopped: ReturnType<typeof setTimeout> | undefined;
  const listeners: [EventTarget | undefined, string, () => void][] = [
    [destination, destination === window ? 'pagehide' : 'load', end],
    [destination, 'hashchange', end],
    // Another load, or a mere `replaceState`, also counts as an error. Then it begins at once.
    [navigation, 'navigateerror', () => (stopped = setTimeout(end))],
    [navigation, 'navigate', () => clearTimeout(stopped)],
  ];

  function end(): void {
    clearTimeout(giveUp);
    clearTimeout(stopped);
    for (const [target, type, listener] of listeners) target?.removeEventListener(type, listener);
    done();
  }

  for (const [target, type, listener] of listeners) target?.addEventListener(type, listener);
}
