import { behavior } from '../../../core/behavior.ts';
import { controlFinder, flag } from './control.ts';
import { fieldDrawer, fieldOptions, fieldStyles } from './field.ts';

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
    const find = controlFinder(scope, 'textarea');
    const draw = fieldDrawer(scope, 'textarea');
    scope.on(scope.element, 'input', () => scope.options.autosize && scope.update());
    scope.render(() => {
      const { value = '', placeholder, readonly, autosize } = scope.options;
      const control = find();
      if (control.matches('[gx-part]') && control.defaultValue !== value)
        control.defaultValue = value;
      scope.attr(control, 'placeholder', placeholder);
      scope.attr(control, 'readonly', flag(readonly));
      draw(control);

      scope.style(control, 'height', undefined);
      const overflow = autosize && control.scrollHeight - control.clientHeight;
      if (overflow) scope.style(control, 'height', `${control.offsetHeight + overflow}px`);
    });
  },
});
