import { behavior } from '../../../core/behavior.ts';
import { authored } from '../../../core/observer.ts';
import { inLockstep, runAlone, type Steps } from '../../../patterns/lockstep.ts';
import { flag } from './control.ts';
import { fieldDrawer, fieldOptions, fieldStyles } from './field.ts';
import { renderControl } from './render.ts';

/** A field for several lines of text. */
export const textarea = behavior({
  name: 'ui-textarea',
  prefix: 'ux',
  options: {
    ...fieldOptions,
    /** Makes the control read-only. */
    readonly: { type: 'boolean', default: false },
    /** Grows with its text. */
    autosize: { type: 'boolean', default: false },
  },
  styles: fieldStyles,
  connect(scope) {
    const draw = fieldDrawer(scope, 'textarea');
    let control: HTMLTextAreaElement;
    let width = 0;

    function* fit(): Steps {
      width = control.offsetWidth;
      const room = control.offsetHeight;
      yield;
      // Holds its room while it is measured, or whatever scrolls around it would jump.
      scope.style(control, 'margin-bottom', `${room}px`);
      scope.style(control, 'height', undefined);
      yield;
      const overflow = control.scrollHeight - control.clientHeight;
      const height = control.offsetHeight + overflow;
      yield;
      if (overflow) scope.style(control, 'height', `${height}px`);
      scope.style(control, 'margin-bottom', undefined);
    }

    // Later, since a reset follows its event and an observer must not resize what it watches.
    const refit = (): unknown => scope.options.autosize && scope.timeout(() => scope.update());
    // It has no width to wrap its text in while its modal or its tab is closed.
    const observer = new ResizeObserver(() => control.offsetWidth === width || refit());
    scope.cleanup(() => observer.disconnect());
    scope.on(document, 'reset', refit);
    scope.on(scope.element, 'input', () => {
      if (scope.options.autosize) authored(scope, () => runAlone(fit()));
    });
    renderControl(scope, 'textarea', (found) => {
      const { value = '', placeholder, readonly, autosize } = scope.options;
      control = found;
      if (control.matches('[gx-part]') && control.defaultValue !== value)
        control.defaultValue = value;
      scope.attr(control, 'placeholder', placeholder);
      scope.attr(control, 'readonly', flag(readonly));
      draw(control);

      observer.disconnect();
      if (autosize) {
        observer.observe(control);
        inLockstep(scope, fit());
      } else scope.style(control, 'height', undefined);
    });
  },
});
