import { behavior } from '../../core/behavior.ts';
import { delegate } from '../../patterns/delegate.ts';
import { navLinks } from '../../patterns/nav-links.ts';
import { activeOptions } from './active-colors.ts';
import { applyColors, applyLook, lookOptions, lookStyles } from './look.ts';
import css from './nav.css?inline';

/** A row or a column of links that marks the current page. */
export const nav = behavior({
  name: 'ui-nav',
  prefix: 'ux',
  options: {
    ...navLinks.options,
    ...lookOptions,
    ...activeOptions,
    /** Which way the links run. */
    orientation: { type: ['horizontal', 'vertical'], default: 'horizontal' },
  },
  styles: [...lookStyles, css],
  connect(scope) {
    const runLinks = delegate(scope, navLinks);
    scope.render(() => {
      const { activeBg, activeColor, bg, orientation } = scope.options;
      applyLook(scope, 'nav', { vertical: orientation === 'vertical', filled: !!bg });
      applyColors(scope, 'active', activeBg, activeColor);
      runLinks();
    });
  },
});
