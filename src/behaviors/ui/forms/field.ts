import type { Scope } from '../../../core/scope.ts';
import { cssColor } from '../../../patterns/color.ts';
import { applyLook } from '../look.ts';
import { controlDrawer, controlOptions, controlStyles } from './control.ts';
import type { Control } from '../../../core/field-entry.ts';
import css from './field.css?inline';

export const fieldStyles = [...controlStyles, css];

/** The options of the controls that are drawn as a box. */
export const fieldOptions = {
  ...controlOptions,
  /** Text that shows while it has no value. */
  placeholder: { type: 'string' },
  /** Shows that something about its value is being fetched. It stays usable. */
  loading: { type: 'boolean', default: false },
} as const;

/** Returns what draws an input, a textarea or a select, to be called on every render. */
export function fieldDrawer(
  scope: Scope<typeof fieldOptions>,
  name: string,
): (control: Control) => void {
  const drawControl = controlDrawer(scope, 'text');
  return (control) => {
    const { error, success, loading, focusColor } = scope.options;
    applyLook(scope, name, { error: !!error, success: !error && !!success, loading }, control);
    scope.style(control, '--gx-ring', cssColor(focusColor));
    scope.attr(control, 'aria-busy', loading || undefined);
    drawControl(control);
  };
}
