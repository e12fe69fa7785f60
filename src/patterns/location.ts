import type { Scope } from '../core/scope.ts';
import { shared } from '../core/shared.ts';
import { decodeLoosely } from '../values/path.ts';

const HISTORY_WRITTEN = 'genx:history';

/** Without the Navigation API, nothing tells of `pushState` and `replaceState`. */
function announceHistoryWrites(): true {
  for (const method of ['pushState', 'replaceState'] as const) {
    const original = history[method].bind(history);
    history[method] = (...args) => {
      original(...args);
      dispatchEvent(new Event(HISTORY_WRITTEN));
    };
  }
  return true;
}

/** Calls back whenever the address changes while the page stays. */
export function onLocationChange(scope: Pick<Scope, 'on'>, changed: (from: URL) => void): void {
  let known = location.href;
  const check = (): void => {
    const from = known;
    known = location.href;
    if (from !== known) changed(new URL(from));
  };
  const { navigation } = window as { navigation?: EventTarget & { currentEntry: unknown } };
  if (navigation?.currentEntry) scope.on(navigation, 'currententrychange', check);
  else {
    shared('historyWrites', announceHistoryWrites);
    for (const type of [HISTORY_WRITTEN, 'popstate', 'hashchange']) scope.on(window, type, check);
  }
}

/** The element that a URL's fragment names. Any id will do, also one that no selector could spell. */
export function fragmentTarget(hash: string): HTMLElement | undefined {
  for (const id of hash.length > 1 ? [hash.slice(1), decodeLoosely(hash.slice(1))] : []) {
    const named = (): HTMLElement | undefined =>
      [...document.getElementsByName(id)].find(({ localName }) => localName === 'a');
    const target = document.getElementById(id) ?? named();
    if (target) return target;
  }
  return undefined;
}

/** Whether the link leads to a part of this page. */
export const isInPage = (link: HTMLAnchorElement): boolean =>
  !!link.hash &&
  (link.getAttribute('href')![0] === '#' ||
    link.href.split('#')[0] === location.href.split('#')[0]);

export const leavesPage = (control: Element): boolean =>
  control.matches('a[href]:not([href^="#"])');

/** Any other click asks the browser for a new tab, a new window or a download. */
export const isPlainClick = (event: MouseEvent): boolean =>
  !(event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);

/** Whether a click takes the user somewhere, and does not just open a submenu. */
export const followsLink = (event: MouseEvent): boolean =>
  isPlainClick(event) && !!(event.target as Element).closest('a[href]:not([aria-expanded])');
