import type { Scope } from '../core/scope.ts';
import { clickOnKey } from './activation.ts';
import css from './menu.css?inline';
import { isDisabled, rovingFocus } from './roving-focus.ts';
import tokens from './tokens.css?inline';

export const menuStyles = [tokens, css];

const CONTROL =
  'a,button,input[type=submit],[role^=menuitem],[data-value],.ux-dropdown__item,.ux-menu__item';
const CHECKABLE = '[role=menuitemcheckbox],[role=menuitemradio]';
const HEADING = 'h1,h2,h3,h4,h5,h6';

export interface MenuSettings {
  /** The element that holds the items. */
  list(): HTMLElement | undefined;
  /** Whether Tab enters the menu. A menu that opens from a button is entered from there. */
  tabStop?: boolean;
  /** The user wants to check or uncheck an item: call `apply` to let them. */
  checking?: (item: HTMLElement, checked: boolean, apply: () => void) => void;
  /** The user chose an item, and its `aria-checked` is up to date. */
  chosen?(item: HTMLElement): void;
}

export interface Menu {
  /** Focuses the enabled item at an index; -1 is the last. */
  focus(index: number): void;
  /** Call it on every render. */
  render(): void;
}

/** The matches within a list that are not in a menu, popup or dialog of their own. */
export const ownElements = (list: HTMLElement, selector: string): HTMLElement[] =>
  [...list.querySelectorAll<HTMLElement>(selector)].filter((element) => {
    const inner = element.parentElement!.closest('[gx-menu],[gx-popup],dialog');
    return inner === list || !list.contains(inner);
  });

function itemsIn(list: HTMLElement): HTMLElement[] {
  const found = ownElements(list, `${CONTROL},li`).filter(
    (element) =>
      element.matches(CONTROL) ||
      (element.textContent.trim() &&
        !element.matches('[role=separator],[role=presentation]') &&
        !element.querySelector(`${CONTROL},${HEADING},li`)),
  );
  return found.filter((item) => !found.includes(item.parentElement!.closest(CONTROL)!));
}

/** The roles and keys of a WAI-ARIA menu, on the links, buttons or list items in an element. */
export function menu(
  scope: Pick<Scope, 'element' | 'on' | 'attr' | 'connected' | 'guard'>,
  settings: MenuSettings,
): Menu {
  let items: HTMLElement[] = [];
  let roles = new Map<HTMLElement, string>();
  let marked: HTMLElement | undefined;
  const roving = rovingFocus(scope, { items: () => items, typeahead: true });
  const itemAt = ({ target }: Event): HTMLElement | undefined =>
    items.find((item) => item.contains(target as Node));

  function check(item: HTMLElement): void {
    const isRadio = item.matches('[role=menuitemradio]');
    const checked = !item.matches('[aria-checked=true]');
    if (!item.matches(CHECKABLE) || (isRadio && !checked)) return;
    const groupOf = (radio: Element): unknown => radio.closest('[role=group],[gx-menu]');
    const apply = (): void => {
      for (const other of isRadio ? items : []) {
        if (!other.matches('[role=menuitemradio]') || groupOf(other) !== groupOf(item)) continue;
        scope.attr(other, 'aria-checked', false, 'persist');
      }
      scope.attr(item, 'aria-checked', checked, 'persist');
    };
    if (settings.checking) settings.checking(item, checked, apply);
    else apply();
  }

  const refuseDisabled = (event: Event): void => {
    const item = itemAt(event);
    if (!item || !isDisabled(item)) return;
    event.preventDefault();
    event.stopPropagation();
  };
  scope.on(scope.element, 'click', refuseDisabled, { capture: true });
  scope.on(scope.element, 'click', (event) => {
    const item = itemAt(event);
    if (!item || item.querySelector('[gx-popup]') || item.matches('[aria-haspopup=menu]')) return;
    check(item);
    settings.chosen?.(item);
  });
  scope.on(scope.element, 'keydown', (event) => {
    const item = itemAt(event);
    if (item) clickOnKey(event, item);
  });

  function render(): void {
    const list = settings.list();
    if (marked && marked !== list) scope.attr(marked, 'gx-menu', undefined);
    marked = list;
    const previous = { items, roles };
    items = list ? itemsIn(list) : [];
    roles = new Map();
    if (list) scope.attr(list, 'gx-menu', '');
    // A menu without items is not valid ARIA, and its content may be on its way.
    if (list && items.length) {
      roles.set(list, 'menu');
      for (const element of ownElements(list, `li,${HEADING},ul:not([gx-popup]),ol`)) {
        roles.set(
          element,
          element.matches('li') ? 'none' : element.matches(HEADING) ? 'presentation' : 'group',
        );
      }
      for (const item of items) roles.set(item, 'menuitem');
    }

    for (const element of previous.roles.keys()) {
      if (!roles.has(element)) scope.attr(element, 'role', undefined);
    }
    for (const item of previous.items) {
      if (items.includes(item)) continue;
      for (const name of ['gx-menu-item', 'tabindex']) scope.attr(item, name, undefined);
    }
    roles.forEach((role, element) => scope.attr(element, 'role', role, 'fill'));
    for (const item of items) {
      scope.attr(item, 'gx-menu-item', '');
      if (!settings.tabStop) scope.attr(item, 'tabindex', -1);
      if (item.matches(CHECKABLE) && !item.hasAttribute('aria-checked')) {
        scope.attr(item, 'aria-checked', false, 'persist');
      }
    }
    if (settings.tabStop) roving.render();
  }

  return { render, focus: (index) => roving.focus(index) };
}
