import { behavior } from '../../../core/behavior.ts';
import { flag } from './control.ts';
import { fieldDrawer, fieldOptions, fieldStyles } from './field.ts';
import { renderControl } from './render.ts';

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
    const draw = fieldDrawer(scope, 'input');
    renderControl(scope, 'input', (control) => {
      const { type, value, placeholder, readonly } = scope.options;
      scope.attr(control, 'type', type);
      scope.attr(control, 'value', value);
      scope.attr(control, 'placeholder', placeholder);
      scope.attr(control, 'readonly', flag(readonly));
      draw(control);
    });
  },
});
