import { behavior } from '../../core/behavior.ts';
import css from './badge.css?inline';
import { applyLook, lookOptions, lookStyles } from './look.ts';

/** A short status or a count. */
export const badge = behavior({
  name: 'ui-badge',
  prefix: 'ux',
  options: {
    ...lookOptions,
    /** Rounds the ends fully. */
    pill: { type: 'boolean', default: false },
  },
  styles: [...lookStyles, css],
  connect(scope) {
    scope.render(() => applyLook(scope, 'badge', { pill: scope.options.pill }));
  },
});
