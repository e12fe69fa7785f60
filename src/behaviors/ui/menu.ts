import { behavior } from '../../core/behavior.ts';
import { menu as menuPattern, menuStyles } from '../../patterns/menu.ts';
import { applyLook, lookOptions, lookStyles } from './look.ts';
import { menuEvents } from './menu-events.ts';
import css from './menu.css?inline';

const DROPDOWN = '[gx-ui=dropdown],[ux-enhance^=dropdown],gx-dropdown';

/**
 * A list of actions that is always in view: one tab stop, moved through with arrows and typing.
 * @fires ux:select - The user chose an item: `{ item, value }`.
 * @fires ux:before-change - A checkable item is about to change. Cancelable.
 * @fires ux:change - A checkable item changed: `{ item, value, checked }`.
 */
export const menu = behavior({
  name: 'ui-menu',
  prefix: 'ux',
  options: {
    ...lookOptions,
    /** Its name for screen readers. */
    label: { type: 'string' },
  },
  styles: [...lookStyles, ...menuStyles, css],
  connect(scope) {
    const { element } = scope;
    function list(): HTMLElement | undefined {
      // A dropdown works the items of the menu that it opens.
      if (element.parentElement?.closest(`[gx-ui],${DROPDOWN}`)?.matches(DROPDOWN))
        return undefined;
      // A landmark keeps its role when there is a list in it to be the menu.
      return element.querySelector<HTMLElement>(':scope>ul:only-child') ?? element;
    }
    const items = menuPattern(scope, { ...menuEvents(scope), list, tabStop: true });
    scope.render(() => {
      applyLook(scope, 'menu');
      items.render();
      const named = list() ?? element;
      scope.attr(
        named,
        'aria-label',
        named.hasAttribute('role') ? scope.options.label : undefined,
        'fill',
      );
    });
  },
});
