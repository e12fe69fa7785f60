import { behavior } from '../../core/behavior.ts';
import { messages } from '../../core/messages.ts';
import { createSpinner, SPINNER_TYPES, spinnerStyles } from '../../patterns/spinner.ts';
import { applyLook, lookOptions, lookStyles } from './look.ts';
import { ownText } from './own-text.ts';
import css from './spinner.css?inline';

const text = messages('ux', { loading: 'Loading' });

/** Shows that something is going on. Any text in it stands beside the spinner. */
export const spinner = behavior({
  name: 'ui-spinner',
  prefix: 'ux',
  options: {
    ...lookOptions,
    /** The spinner's shape. */
    type: { type: SPINNER_TYPES, default: 'circle' },
    /** Its accessible name. Without it, its text or "Loading". */
    label: { type: 'string' },
  },
  styles: [...lookStyles, spinnerStyles, css],
  connect(scope) {
    const { element } = scope;
    scope.render(() => {
      const { type, label = ownText(element) || text('loading') } = scope.options;
      applyLook(scope, 'spinner');
      scope.part('spinner', createSpinner, 'afterbegin').setAttribute('gx-spinner', type);
      scope.attr(element, 'role', 'status', 'fill');
      scope.attr(element, 'aria-label', label, 'fill');
    });
  },
});
