import { behavior } from '../../../core/behavior.ts';
import { controlFinder, flag } from './control.ts';
import { fieldDrawer, fieldOptions, fieldStyles } from './field.ts';

/** A text field. */
export const input = behavior({
  name: 'ui-input',
  prefix: 'ux',
  options: {
    ...fieldOptions,
    /** The input's `type`. */
    type: { type: 'string' },
    /** Makes the control read-only. */
    readonly: { type: 'boolean', default: false },
  },
  styles: fieldStyles,
  connect(scope) {
    const find = controlFinder(scope, 'input');
    const draw = fieldDrawer(scope, 'input');
    scope.render(() => {
      const { type, value, placeholder, readonly } = scope.options;
      const control = find();
      scope.attr(control, 'type', type);
      scope.attr(control, 'value', value);
      scope.attr(control, 'placeholder', placeholder);
      scope.attr(control, 'readonly', flag(readonly));
      draw(control);
    });
  },
});
