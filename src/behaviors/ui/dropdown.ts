import { behavior } from '../../core/behavior.ts';
import { claim } from '../../core/instances.ts';
import { h, uniqueId } from '../../patterns/dom.ts';
import { dropdownMenu, dropdownStyles } from '../../patterns/dropdown-menu.ts';
import { setText } from '../../patterns/text.ts';
import css from './anchored.css?inline';
import { anchored, findAnchored } from './anchored.ts';
import { button } from './button.ts';
import { applyLook, lookOptions, lookStyles } from './look.ts';
import { menuEvents } from './menu-events.ts';
import { followOpen, overlayEvents } from './overlay.ts';
import { placementOf, placementOptions } from './placement.ts';

/**
 * A button that opens a menu. One within another's menu is a submenu.
 * @fires ux:before-open - It is about to open. Cancelable.
 * @fires ux:open - It opened.
 * @fires ux:before-close - It is about to close, for `detail.reason`. Cancelable.
 * @fires ux:close - It closed.
 * @fires ux:select - The user chose an item: `{ item, value }`. Cancel it to keep the menu open.
 * @fires ux:before-change - A checkable item is about to change. Cancelable.
 * @fires ux:change - A checkable item changed: `{ item, value, checked }`.
 */
export const dropdown = behavior({
  name: 'ui-dropdown',
  prefix: 'ux',
  options: {
    ...lookOptions,
    ...placementOptions,
    /** Adds a button with this text. All children are then the menu. */
    label: { type: 'string' },
    /** Opens it as it arrives, or when this changes. */
    open: { type: 'boolean', default: false },
  },
  styles: [...lookStyles, ...dropdownStyles, css],
  connect(scope) {
    const { parts, update, anchor, apiFor } = anchored(scope);
    const { allow, changed } = overlayEvents(scope);
    const layer = dropdownMenu(scope, {
      ...menuEvents(scope),
      anchor,
      surface: () => parts.surface,
      placement: () => placementOf(scope),
      allow,
      changed(open) {
        scope.update();
        changed(open);
      },
    });
    const api = apiFor(layer);
    const follow = followOpen(scope, api);

    function labelledButton(): HTMLElement | undefined {
      const { label, variant = 'outline', size } = scope.options;
      if (!label) return void scope.removePart('trigger');
      const trigger = scope.part('trigger', () => h('button', { id: uniqueId() }), 'afterbegin');
      setText(trigger, label);
      const isSubmenu = !!scope.element.parentElement?.closest('[gx-menu]');
      claim(trigger, scope, isSubmenu ? [] : [button], { variant, size });
      return trigger;
    }

    scope.render(() => {
      applyLook(scope, 'dropdown', { open: layer.isOpen() });
      update(findAnchored(scope.element, 'dropdown', labelledButton()));
      layer.render();
      if (parts.surface) follow(scope.options.open);
    });
    return api;
  },
});
