import { behavior } from '../../core/behavior.ts';
import { messages } from '../../core/messages.ts';
import css from './alert.css?inline';
import { dismissal, dismissStyles } from './dismiss.ts';
import { applyLook, lookOptions, lookStyles } from './look.ts';
import { textPart } from './text-part.ts';

const text = messages('ux', { dismiss: 'Dismiss' });

/**
 * A message that stands out from the page.
 * @fires ux:before-close - It is about to be dismissed. Cancelable.
 * @fires ux:close - It was dismissed.
 * @fires ux:before-open - It is about to show again. Cancelable.
 * @fires ux:open - It shows again.
 */
export const alert = behavior({
  name: 'ui-alert',
  prefix: 'ux',
  options: {
    ...lookOptions,
    /** A first line in bold. */
    title: { type: 'string' },
    /** Adds a button that dismisses it. */
    dismissible: { type: 'boolean', default: false },
  },
  styles: [...lookStyles, dismissStyles, css],
  connect(scope) {
    const closing = dismissal(scope, 'close');
    scope.render(() => {
      const { title, dismissible } = scope.options;
      applyLook(scope, 'alert', { dismissible });
      textPart(scope, 'gx-alert-title', title, { position: 'afterbegin' });
      closing.draw(dismissible && text('dismiss'));
      scope.attr(scope.element, 'role', 'alert', 'fill');
    });
    return {
      show: () => closing.set(false),
      hide: () => closing.set(true),
      toggle: () => closing.set(!scope.element.hidden),
      isOpen: () => !scope.element.hidden,
    };
  },
});
