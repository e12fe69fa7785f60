import { behavior } from '../../core/behavior.ts';
import { sent } from '../../patterns/sent.ts';
import { tooltip as tooltipPattern, tooltipStyles } from '../../patterns/tooltip.ts';
import { fillLabel, hasText } from './naming.ts';
import { tooltipOptions } from './options.ts';

/** A description that shows on hover and on focus, and that Escape dismisses. */
export const tooltip = behavior({
  name: 'a11y-tooltip',
  prefix: 'ax',
  options: tooltipOptions,
  styles: tooltipStyles,
  connect(scope) {
    const { element } = scope;
    const layer = tooltipPattern(scope, { text: () => scope.options.tooltip });
    scope.render(() => {
      layer.render();
      // An icon button may have had no name but its title, which the tooltip takes away.
      const isBare =
        element.matches('a,button') &&
        !hasText(element) &&
        !element.querySelector('[alt]:not([alt=""]),[aria-label]');
      const text = sent(element, 'title') ?? scope.options.tooltip;
      fillLabel(scope, element, scope.options.label ?? (isBare ? text : undefined));
    });
  },
});
