import { shared } from '../core/shared.ts';

const POLL_MS = 100;

/** The browser fills such a page's fields with what they held before. Safari 14 has no newer way to ask. */
export const isFromHistory = (): boolean =>
  performance.navigation.type !== 0 || ('wasDiscarded' in document && !!document.wasDiscarded);

/** Whether a field may yet get its old value from the browser, which fires no event for it. */
export const isRestoring = (): boolean => document.readyState !== 'complete' && isFromHistory();

function listen(): Set<() => void> {
  const listeners = new Set<() => void>();
  const tell = (): void => listeners.forEach((listener) => listener());
  // It happens some time after parsing, and a slow image may hold `pageshow` back for long.
  const poll = (): void => {
    if (!isRestoring()) return;
    tell();
    setTimeout(poll, POLL_MS);
  };
  setTimeout(poll);
  addEventListener('pageshow', tell);
  return listeners;
}

/** Calls back whenever the browser may have filled the page's fields. Returns how to stop. */
export function onRestored(listener: () => void): () => void {
  const listeners = shared('restoredListeners', listen).add(listener);
  return () => listeners.delete(listener);
}
