import { fragmentTarget } from './location.ts';
import { oncePerPage, type User } from './once-per-page.ts';

const useListeners = oncePerPage('panel-links', (page) => {
  const listeners = new Set<(target: Node) => void>();
  page.on(document, 'click', (event) => {
    const link = (event.target as Partial<Element>).closest?.('a');
    const target = link?.href === location.href && fragmentTarget(location.hash);
    if (target) listeners.forEach((show) => show(target));
  });
  return listeners;
});

/** A link to where the address already is changes nothing, though its target may be hidden again. */
export function onLinkAgain(scope: User, show: (target: Node) => void): void {
  const listeners = useListeners(scope).add(show);
  scope.cleanup(() => listeners.delete(show));
}
