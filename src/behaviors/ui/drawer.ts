import { behavior } from '../../core/behavior.ts';
import { isRtl } from '../../patterns/dom.ts';
import { connectDialog, dialogOptions, dialogStyles } from './dialog.ts';
import css from './drawer.css?inline';

/**
 * A modal panel that slides in from an edge of the screen.
 * @fires ux:before-open - It is about to open. Cancelable.
 * @fires ux:open - It opened.
 * @fires ux:before-close - It is about to close, for `detail.reason`. Cancelable.
 * @fires ux:close - It closed.
 */
export const drawer = behavior({
  name: 'ui-drawer',
  prefix: 'ux',
  options: {
    ...dialogOptions,
    /** The edge that it comes from. `start` and `end` follow the text direction. */
    position: { type: ['left', 'right', 'top', 'bottom', 'start', 'end'], default: 'end' },
  },
  styles: [...dialogStyles, css],
  connect: (scope) =>
    connectDialog(scope, 'drawer', (dialog) => {
      const { position } = scope.options;
      const [start, end] = isRtl(dialog) ? ['right', 'left'] : ['left', 'right'];
      scope.attr(dialog, 'gx-edge', { start, end }[position as string] ?? position);
    }),
});
