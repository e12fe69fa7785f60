import { behavior } from '../../core/behavior.ts';
import { messages } from '../../core/messages.ts';
import { dismissal, dismissStyles } from './dismiss.ts';
import { applyLook, lookOptions, lookStyles } from './look.ts';
import { ownText } from './own-text.ts';
import css from './tag.css?inline';

const text = messages('ux', { removeTag: 'Remove {label}' });

/**
 * A keyword or a chosen filter, which the user may be able to remove.
 * @fires ux:before-remove - It is about to be removed. Cancelable.
 * @fires ux:remove - It was hidden, and any field in it was disabled.
 */
export const tag = behavior({
  name: 'ui-tag',
  prefix: 'ux',
  options: {
    ...lookOptions,
    /** Adds a button that removes it. */
    removable: { type: 'boolean', default: false },
    /** The same as `removable`, under the name that alerts use. */
    dismissible: { type: 'boolean', default: false },
    /** Rounds the ends fully. */
    pill: { type: 'boolean', default: false },
  },
  styles: [...lookStyles, dismissStyles, css],
  connect(scope) {
    const { element } = scope;
    const removal = dismissal(scope, 'remove');
    scope.render(() => {
      const removable = scope.options.removable || scope.options.dismissible;
      applyLook(scope, 'tag', { removable, pill: scope.options.pill });
      removal.draw(removable && text('removeTag', { label: ownText(element) }));
      // What the user removed must not be sent with the form.
      for (const field of element.querySelectorAll('input')) {
        scope.attr(field, 'disabled', removal.isDismissed ? '' : undefined);
      }
    });
  },
});

declare global {
  interface GlobalEventHandlersEventMap {
    'ux:before-remove': CustomEvent<null>;
    'ux:remove': CustomEvent<null>;
  }
}
