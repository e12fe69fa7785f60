import { release, write } from '../core/ledger.ts';
import type { Scope } from '../core/scope.ts';
import { shared } from '../core/shared.ts';

const lock = shared('scrollLock', () => ({ count: 0, touched: [] as Element[] }));

function apply(): void {
  const root = document.documentElement;
  const { overflowX, overflowY, paddingRight } = getComputedStyle(root);
  // The viewport takes the body's overflow unless the root has its own. Setting both would make
  // the body a scroller, and break sticky headers.
  const scroller = overflowX === 'visible' && overflowY === 'visible' ? document.body : root;
  const width = root.getBoundingClientRect().width;
  write(lock, scroller, 'style overflow-x', 'hidden');
  write(lock, scroller, 'style overflow-y', 'hidden');
  const scrollbar = root.getBoundingClientRect().width - width;
  if (scrollbar > 0)
    write(lock, root, 'style padding-right', `calc(${paddingRight} + ${scrollbar}px)`);
  lock.touched = [scroller, root];
}

/** Keeps the page from scrolling until every holder has let go, or has been disconnected. */
export function lockScroll(scope: Pick<Scope, 'cleanup'>): () => void {
  if (!lock.count++) apply();
  return scope.cleanup(() => {
    if (!--lock.count) for (const element of lock.touched.splice(0)) release(lock, element);
  });
}
