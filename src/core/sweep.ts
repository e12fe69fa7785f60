import { instances, remove } from './instances.ts';
import { ledger } from './ledger.ts';
import { partOwners, type Scope } from './scope.ts';
import { shared } from './shared.ts';

const sweeping = shared('sweeping', () => ({
  /** How many elements have been looked at since the last whole sweep. */
  visited: 0,
  isScheduled: false,
}));

/** Disconnects all that has left the page. Whatever was only moved is back in it by now. */
export function sweep(): void {
  sweeping.visited = 0;
  instances.forEach((list, element) =>
    list.forEach((instance) => (element.isConnected ? instance.scope?.prune() : remove(instance))),
  );
}

/** For removals that the observer does not see. Many share one sweep. */
export function sweepSoon(): void {
  if (sweeping.isScheduled) return;
  sweeping.isScheduled = true;
  queueMicrotask(() => {
    sweeping.isScheduled = false;
    sweep();
  });
}

/**
 * Disconnects what left the page with these nodes. Once such walks have cost as much as a whole
 * sweep, it makes one: that is quicker for a large removal, and finds what a script took out of a
 * subtree that had left already.
 */
export function sweepRemoved(roots: Iterable<Node>): void {
  const gone: Element[] = [];
  for (const root of roots) {
    if (root.isConnected || root.nodeType !== Node.ELEMENT_NODE) continue;
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT);
    for (let node: Node | null = root; node; node = walker.nextNode()) {
      if (++sweeping.visited > instances.size) return sweep();
      gone.push(node as Element);
    }
  }
  // A behavior that disconnects may put an element back.
  for (const element of gone) if (!element.isConnected) instances.get(element)?.forEach(remove);
  for (const element of gone) if (!element.isConnected) tellOwners(element);
}

/** Scopes that are still connected may have made the element, or written to it. */
function tellOwners(element: Element): void {
  partOwners.get(element)?.lose(element);
  ledger.get(element)?.forEach(({ owner }) => (owner as Partial<Scope>).lose?.(element));
}
