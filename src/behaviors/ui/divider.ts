import { behavior } from '../../core/behavior.ts';
import css from './divider.css?inline';
import { applyLook, lookOptions, lookStyles } from './look.ts';
import { ownText } from './own-text.ts';
import { textPart } from './text-part.ts';

/** A line between sections. Any text in it stands in the middle of the line. */
export const divider = behavior({
  name: 'ui-divider',
  prefix: 'ux',
  options: {
    ...lookOptions,
    /** The direction of the line. */
    orientation: { type: ['horizontal', 'vertical'], default: 'horizontal' },
    /** Text in the middle of the line. */
    label: { type: 'string' },
  },
  styles: [...lookStyles, css],
  connect(scope) {
    const { element } = scope;
    scope.render(() => {
      const { orientation, label } = scope.options;
      const name = label || ownText(element) || undefined;
      applyLook(scope, 'divider', { vertical: orientation === 'vertical', labelled: !!name });
      textPart(scope, 'gx-divider-label', label);
      scope.attr(element, 'role', element.localName === 'hr' ? undefined : 'separator', 'fill');
      scope.attr(element, 'aria-orientation', orientation, 'fill');
      // A separator's content is not read out.
      scope.attr(element, 'aria-label', name, 'fill');
    });
  },
});
