import type { Scope } from '../core/scope.ts';
import { ensureId } from './dom.ts';
import { isTyping } from './roving-focus.ts';
import { sent } from './sent.ts';

const SWAP_BEGINS = ['htmx:beforeSwap', 'htmx:before:swap', 'turbo:before-morph-element'];
const SWAP_ENDS = ['htmx:afterSwap', 'htmx:after:swap', 'turbo:morph'];
/** A swap that is cancelled never says that it has ended. */
const LONGEST_SWAP_MS = 1000;

export type IdOf = (panel: Element) => string | undefined;

/**
 * Returns what gives a panel's id, for `aria-controls`. A morph replaces an element whose id the
 * server does not know, with all the state in it. So an id of ours is taken off during a swap and,
 * for morphs that give no notice, while the user is typing.
 */
export function panelIds(scope: Scope): IdOf {
  const { element } = scope;
  let lendsIds = false;
  let cancelWait: (() => void) | undefined;

  function setSwapping(isSwapping: boolean): void {
    if (!lendsIds || isSwapping === !!cancelWait) return;
    cancelWait?.();
    cancelWait = isSwapping ? scope.timeout(() => setSwapping(false), LONGEST_SWAP_MS) : undefined;
    scope.update();
  }

  for (const type of [...SWAP_BEGINS, ...SWAP_ENDS]) {
    scope.on(document, type, () => setSwapping(SWAP_BEGINS.includes(type)), { capture: true });
  }
  const matters = ({ target }: Event): boolean => lendsIds && isTyping(target);
  scope.on(element, 'focusin', (event) => matters(event) && scope.update());
  // Not at once: a morph that is halfway through may have caused it.
  scope.on(element, 'focusout', (event) => matters(event) && scope.timeout(() => scope.update()));

  return (panel) => {
    const { activeElement } = document;
    lendsIds ||= !sent(panel, 'id');
    if (cancelWait || (isTyping(activeElement) && element.contains(activeElement))) {
      scope.attr(panel, 'id', undefined);
    } else ensureId(scope, panel);
    return panel.getAttribute('id') ?? undefined;
  };
}
