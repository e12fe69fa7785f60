import { behavior } from '../../core/behavior.ts';
import { connectDialog, dialogOptions, dialogStyles } from './dialog.ts';

/**
 * A dialog in the middle of the screen, which holds the user until it is closed.
 * @fires ux:before-open - It is about to open. Cancelable.
 * @fires ux:open - It opened.
 * @fires ux:before-close - It is about to close, for `detail.reason`. Cancelable.
 * @fires ux:close - It closed.
 */
export const modal = behavior({
  name: 'ui-modal',
  prefix: 'ux',
  options: dialogOptions,
  styles: dialogStyles,
  connect: (scope) => connectDialog(scope, 'modal'),
});
