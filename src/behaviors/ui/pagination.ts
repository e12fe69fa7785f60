import { behavior } from '../../core/behavior.ts';
import { apiOf } from '../../core/instances.ts';
import { delegate } from '../../patterns/delegate.ts';
import { pagination as sharedPagination } from '../../patterns/pagination/pagination.ts';
import { activeOptions } from './active-colors.ts';
import { applyColors, applyLook, lookOptions, lookStyles } from './look.ts';
import css from './pagination.css?inline';

/** Moves between pages. */
export const pagination = behavior({
  name: 'ui-pagination',
  prefix: 'ux',
  options: { ...sharedPagination.options, ...lookOptions, ...activeOptions },
  // The pager's own sheet first, as these rules build on it.
  styles: [...lookStyles, ...sharedPagination.styles!, css],
  connect(scope) {
    const { element } = scope;
    const runPagination = delegate(scope, sharedPagination);
    scope.render(() => {
      applyLook(scope, 'pagination');
      applyColors(scope, 'active', scope.options.activeBg, scope.options.activeColor);
      runPagination();
      // The author's own controls get the look of the generated ones.
      for (const { parentElement } of element.querySelectorAll('a,button,li > span')) {
        if (!parentElement!.hasAttribute('gx-part')) scope.attr(parentElement!, 'gx-pager', '');
      }
    });
    return {
      /** Makes a page the current one. False if there is none, or the change was cancelled. */
      select: (page: number | string): boolean => !!apiOf(element, sharedPagination)?.select(page),
      next: (): boolean => !!apiOf(element, sharedPagination)?.next(),
      previous: (): boolean => !!apiOf(element, sharedPagination)?.previous(),
    };
  },
});
