import { behavior } from '../../core/behavior.ts';
import { tooltip as tooltipPattern, tooltipStyles } from '../../patterns/tooltip.ts';
import { applyColors, lookOptions, lookStyles } from './look.ts';
import { overlayApi, overlayEvents } from './overlay.ts';
import { placementOf, placementOptions } from './placement.ts';

/**
 * A short description that shows on hover and on focus.
 * @fires ux:before-open - It is about to open. Cancelable.
 * @fires ux:open - It opened.
 * @fires ux:before-close - It is about to close, for `detail.reason`. Cancelable.
 * @fires ux:close - It closed.
 */
export const tooltip = behavior({
  name: 'ui-tooltip',
  prefix: 'ux',
  options: {
    ...lookOptions,
    ...placementOptions,
    /** The text. Without it, the element's `title`. */
    content: { type: 'string' },
    /** Milliseconds of hovering before it shows. */
    delay: { type: 'number', default: 100, min: 0 },
  },
  styles: [...lookStyles, ...tooltipStyles],
  connect(scope) {
    const layer = tooltipPattern(scope, {
      ...overlayEvents(scope),
      text: () => scope.options.content,
      delay: () => scope.options.delay,
      placement: () => placementOf(scope),
    });
    scope.render(() => {
      const { bg, color, variant, size } = scope.options;
      // The look is the bubble's: the element may be another component.
      scope.token(scope.element, 'ux-tooltip', true);
      layer.render();
      const surface = layer.surface();
      if (!surface) return;
      const tone = variant === 'outline' || variant === 'ghost' ? 'light' : variant;
      applyColors(scope, 'tooltip', bg ?? tone, color, surface);
      scope.attr(surface, 'gx-size', size);
      scope.token(surface, 'ux-tooltip__content', true);
    });
    return overlayApi(layer);
  },
});
