import { behavior } from '../../core/behavior.ts';
import { localeOf } from '../../core/locale.ts';
import { messages } from '../../core/messages.ts';
import { drawProgress, progressStyles } from '../../patterns/progress.ts';
import { applyLook, lookOptions, lookStyles } from './look.ts';
import css from './progress.css?inline';
import { textPart } from './text-part.ts';

const text = messages('ux', { progress: 'Progress' });

/** A progress bar. On a native `<progress>` it gives only the look. */
export const progress = behavior({
  name: 'ui-progress',
  prefix: 'ux',
  options: {
    ...lookOptions,
    /** How far the work has come. Without it, the bar is indeterminate. */
    value: { type: 'number' },
    /** The value at which the bar is full. */
    max: { type: 'number', default: 100, min: Number.MIN_VALUE },
    /** Moves without showing a value. */
    indeterminate: { type: 'boolean', default: false },
    /** Shows the percentage beside the bar. */
    showValue: { type: 'boolean', default: false },
    /** Draws stripes on the bar. */
    striped: { type: 'boolean', default: false },
    /** Its accessible name. Without it, "Progress". */
    label: { type: 'string' },
  },
  styles: [...lookStyles, progressStyles, css],
  connect(scope) {
    const { element } = scope;
    scope.render(() => {
      const { max, indeterminate, showValue, striped, label } = scope.options;
      const value = indeterminate ? undefined : scope.options.value;
      applyLook(scope, 'progress', { striped });
      if (element instanceof HTMLProgressElement) {
        scope.attr(element, 'value', indeterminate ? null : value);
        scope.attr(element, 'max', value === undefined ? undefined : max, 'fill');
        return scope.attr(element, 'aria-label', label, 'fill');
      }
      const share = drawProgress(scope, { value, max, label: label ?? text('progress') });
      const percent =
        showValue &&
        value !== undefined &&
        share.toLocaleString(localeOf(element, 'ux'), { style: 'percent' });
      textPart(scope, 'gx-progress-value', percent);
    });
  },
});
