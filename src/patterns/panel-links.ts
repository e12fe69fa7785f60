import type { Scope } from '../core/scope.ts';
import { fragmentTarget } from './location.ts';

/** A link to where the address already is changes nothing, though its target may be hidden again. */
export function onLinkAgain(scope: Pick<Scope, 'on'>, show: (target: Node) => void): void {
  scope.on(document, 'click', (event) => {
    const link = (event.target as Partial<Element>).closest?.('a');
    const target = link?.href === location.href && fragmentTarget(location.hash);
    if (target) show(target);
  });
}
