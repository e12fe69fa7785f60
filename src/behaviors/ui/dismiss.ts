import type { Scope } from '../../core/scope.ts';
import { h } from '../../patterns/dom.ts';
import { ownText } from './own-text.ts';

export { default as dismissStyles } from './dismiss.css?inline';

const DISMISSED = 'gx-dismissed';

interface Dismissal {
  readonly isDismissed: boolean;
  set(dismissed: boolean): void;
  /** Call it on every render. Without a label there is no button. */
  draw(buttonLabel: string | false): void;
}

/** Lets the user hide an element, with the event `ux:{verb}` and a cancelable one before it. */
export function dismissal(scope: Scope, verb: 'close' | 'remove'): Dismissal {
  const { element } = scope;
  /** What it said when it was dismissed. A morph that brings other words brings it back. */
  let dismissedText = element.hasAttribute(DISMISSED) ? ownText(element) : undefined;

  function set(dismissed: boolean): void {
    const action = dismissed ? verb : 'open';
    if (dismissed === element.hasAttribute('hidden')) return;
    if (!scope.emit(`ux:before-${action}`, null, { cancelable: true })) return;
    dismissedText = dismissed ? ownText(element) : undefined;
    scope.update();
    // The page may have sent it hidden, to be shown later.
    if (!dismissed) element.hidden = false;
    scope.emit(`ux:${action}`);
  }

  scope.on(element, 'click', (event) => {
    if ((event.target as Element).closest('[gx-dismiss]')?.parentNode !== element) return;
    // The element may be a link or a label.
    event.preventDefault();
    set(true);
  });

  return {
    get isDismissed() {
      return dismissedText !== undefined;
    },
    set,
    draw(buttonLabel) {
      if (dismissedText !== undefined && dismissedText !== ownText(element))
        dismissedText = undefined;
      const marker = dismissedText === undefined ? undefined : '';
      scope.attr(element, DISMISSED, marker ?? null, 'persist');
      scope.attr(element, 'hidden', marker);
      if (!buttonLabel) return scope.removePart('dismiss');
      const button = scope.part('dismiss', () => h('button', { 'gx-dismiss': '' }));
      button.setAttribute('aria-label', buttonLabel);
    },
  };
}
