import { behavior } from '../../core/behavior.ts';
import { breadcrumb as sharedBreadcrumb } from '../../patterns/breadcrumb/breadcrumb.ts';
import { delegate } from '../../patterns/delegate.ts';
import css from './breadcrumb.css?inline';
import { applyLook, lookOptions, lookStyles } from './look.ts';

/** Shows where the page stands in the site. */
export const breadcrumb = behavior({
  name: 'ui-breadcrumb',
  prefix: 'ux',
  options: { ...sharedBreadcrumb.options, ...lookOptions },
  styles: [...lookStyles, css],
  connect(scope) {
    const runBreadcrumb = delegate(scope, sharedBreadcrumb);
    scope.render(() => {
      applyLook(scope, 'breadcrumb');
      runBreadcrumb();
    });
  },
});
