import { behavior } from '../../core/behavior.ts';
import { dropdownMenu, dropdownStyles } from '../../patterns/dropdown-menu.ts';
import panelsCss from '../../patterns/panels.css?inline';
import { releaser } from '../../patterns/panels.ts';
import { menuParts, type MenuParts } from './menu-parts.ts';
import css from './menus.css?inline';

/**
 * A button that opens a menu.
 * @fires ux:before-open - It is about to open. Cancelable.
 * @fires ux:open - It opened.
 * @fires ux:before-close - It is about to close. Cancelable.
 * @fires ux:close - It closed.
 */
export const dropdown = behavior({
  name: 'dropdown',
  prefix: 'nx',
  namespace: 'dropdown',
  options: {
    /** The side of the button that the menu prefers, and the edge that they share. */
    placement: { type: ['bottom-start', 'bottom-end', 'top-start', 'top-end'] },
    /** The name of the button, for screen readers. */
    label: { type: 'string' },
  },
  styles: [...dropdownStyles, panelsCss, css],
  connect(scope) {
    const releaseOthers = releaser(scope);
    let parts: MenuParts = {};
    const layer = dropdownMenu(scope, {
      anchor: () => parts.trigger,
      surface: () => parts.menu,
      placement: () => scope.options.placement,
      allow: (open, reason) =>
        scope.emit(open ? 'ux:before-open' : 'ux:before-close', { reason }, { cancelable: true }),
      changed: (open) => void scope.emit(open ? 'ux:open' : 'ux:close'),
    });

    scope.render(() => {
      parts = menuParts(scope.element, 'dropdown');
      releaseOthers([parts.trigger]);
      if (parts.trigger) scope.attr(parts.trigger, 'aria-label', scope.options.label, 'fill');
      layer.render();
    });

    return {
      show: (): void => layer.show(),
      hide: (): void => layer.hide(),
      toggle: (): void => (layer.isOpen() ? layer.hide() : layer.show()),
      isOpen: layer.isOpen,
    };
  },
});
