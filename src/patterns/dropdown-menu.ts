import { clickOnKey } from './activation.ts';
import { ensureId, isComposing, isRtl } from './dom.ts';
import { focusFirst, isTab, tabbables } from './focus-trap.ts';
import { hostGuests } from './guests/guests.ts';
import { menu, menuStyles, ownElements, type MenuSettings } from './menu.ts';
import { describeTrigger, popup, popupStyles } from './popup.ts';
import type { Popup, PopupScope, PopupSettings } from './popup.ts';
import { isDisabled } from './roving-focus.ts';

/** For the `styles` of a behavior that has a dropdown. */
export const dropdownStyles = [...popupStyles, ...menuStyles];

const FIELD = 'select,textarea,input:not([type=hidden],[type=submit])';

/** `anchor` is the button and `surface` the menu. The menu is within the scope's element. */
interface DropdownSettings extends PopupSettings {
  /** The user chose an item. False keeps the menu open. */
  chosen?(item: HTMLElement): boolean;
  checking?: MenuSettings['checking'];
}

/**
 * A WAI-ARIA menu button. One that is an item of another menu opens a submenu. A surface with form
 * fields is not a menu, and is moved through with Tab.
 */
export function dropdownMenu(scope: PopupScope, settings: DropdownSettings): Popup {
  const { element } = scope;
  const isSubmenu = (): boolean => !!settings.anchor()?.matches('[gx-menu-item]');
  const list = (): HTMLElement | undefined => {
    const surface = settings.surface();
    return surface && !ownElements(surface, FIELD).length ? surface : undefined;
  };

  const items = menu(scope, {
    list,
    checking: settings.checking,
    chosen(item) {
      const staysOpen = item.matches('[role=menuitemcheckbox]');
      if (settings.chosen?.(item) === false || staysOpen) return;
      layer.hide();
      element.dispatchEvent(new Event('gx-menu-done', { bubbles: true }));
    },
  });
  const layer = popup(scope, {
    ...settings,
    placement: () =>
      settings.placement?.() ??
      (isSubmenu() ? (isRtl(element) ? 'left-start' : 'right-start') : undefined),
    whileOpen: () =>
      list() ? undefined : hostGuests(scope, { element: () => settings.surface() }),
    changed(open) {
      render();
      if (open) enter(0);
      settings.changed?.(open);
    },
  });

  function enter(index: number): void {
    if (!layer.isOpen()) return;
    if (list()) items.focus(index);
    else focusFirst(tabbables(settings.surface()!));
  }

  function render(): void {
    const trigger = settings.anchor();
    const surface = settings.surface();
    layer.render();
    items.render();
    if (!trigger || !surface) return;
    // A button elsewhere on the page describes itself.
    if (element.contains(trigger))
      describeTrigger(scope, trigger, surface, layer.isOpen(), list() && 'menu');
    const needsName = surface.matches('[role=menu]:not([aria-label])');
    scope.attr(
      surface,
      'aria-labelledby',
      needsName ? ensureId(scope, trigger) : undefined,
      'fill',
    );
  }

  scope.on(element, 'click', (event) => {
    const trigger = settings.anchor();
    if (!trigger?.contains(event.target as Node) || isDisabled(trigger)) return;
    // A button without a type would submit its form, and a link would be followed.
    event.preventDefault();
    if (layer.isOpen()) layer.hide();
    else layer.show();
  });

  // A choice in a submenu closes the menus around it.
  scope.on(element, 'gx-menu-done', ({ target }) => {
    if (list()?.contains(target as Node)) layer.hide();
  });

  scope.on(element, 'keydown', (event) => {
    const trigger = settings.anchor();
    if (!trigger || event.defaultPrevented || isComposing(event)) return;
    const { key } = event;
    const [inward, outward] = isRtl(element)
      ? ['ArrowLeft', 'ArrowRight']
      : ['ArrowRight', 'ArrowLeft'];
    if (event.target === trigger) {
      if (isDisabled(trigger)) return;
      clickOnKey(event, trigger);
      if (!(isSubmenu() ? [inward] : ['ArrowDown', 'ArrowUp']).includes(key)) return;
      event.preventDefault();
      layer.show();
      enter(key === 'ArrowUp' ? -1 : 0);
    } else if (list()?.contains(event.target as Node)) {
      // Tab then moves on from the button.
      if (isTab(event)) layer.hide();
      else if (key === outward && isSubmenu()) {
        event.preventDefault();
        layer.hide();
      }
    }
  });

  return { ...layer, render };
}
