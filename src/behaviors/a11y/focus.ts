import { behavior } from '../../core/behavior.ts';
import { isComposing } from '../../patterns/dom.ts';
import { watchFocus } from '../../patterns/focus-loss.ts';
import { trapFocus } from '../../patterns/focus-trap.ts';
import tokens from '../../patterns/tokens.css?inline';
import css from './focus.css?inline';
import { focusOptions } from './options.ts';

/** Gives an element and the controls in it a strong focus ring, and can keep Tab within them. */
export const focus = behavior({
  name: 'a11y-focus',
  prefix: 'ax',
  options: focusOptions,
  styles: [tokens, css],
  connect(scope) {
    const { element } = scope;
    const { isLost } = watchFocus(scope);
    let endTrap: (() => void) | undefined;
    /** Escape was pressed, and the focus has not left since. */
    let isReleased = false;

    function sync(): void {
      const { activeElement, body } = document;
      // Between two of its controls, the body has the focus.
      const hasFocus =
        activeElement === body ? !!endTrap && !isLost() : element.contains(activeElement);
      const holds = scope.options.trap && !isReleased && hasFocus;
      if (holds) endTrap ??= trapFocus(scope, () => element, false);
      else endTrap = void endTrap?.();
    }

    scope.on(element, 'focusin', sync);
    scope.on(element, 'focusout', ({ relatedTarget }) => {
      if (element.contains(relatedTarget as Node)) return;
      isReleased = false;
      endTrap = void endTrap?.();
    });
    scope.on(element, 'keydown', (event) => {
      if (event.key !== 'Escape' || event.defaultPrevented || isComposing(event)) return;
      isReleased = true;
      sync();
    });

    scope.render(() => {
      scope.attr(element, 'gx-focus-ring', '');
      sync();
    });
  },
});
