import { isOn } from '../../core/options.ts';
import type { Scope } from '../../core/scope.ts';
import { keepFromSubmitting } from '../activation.ts';
import { moveActiveClasses } from '../class-list.ts';
import { ensureId, h, uniqueId } from '../dom.ts';
import type { IdOf } from '../panel-ids.ts';
import { contentOf, showPanel } from '../panels.ts';
import { setText } from '../text.ts';
import { tabOf, type Tab } from './markup.ts';

/** The id keeps a morph from turning the list into the first panel. */
const listPart = (scope: Scope): HTMLElement =>
  scope.part('tablist', () => h('div', { id: uniqueId() }), 'afterbegin');

/** Makes a button for each name. The element's children are the panels. */
export function generateTabs(scope: Scope, names: string[]): { list: HTMLElement; tabs: Tab[] } {
  const list = listPart(scope);
  const panels = contentOf(scope.element);
  while (list.children.length > names.length) list.lastElementChild!.remove();
  const tabs = names.map((name, index) => {
    const tab = (list.children[index] ?? list.appendChild(h('button'))) as HTMLElement;
    const panel = panels[index];
    setText(tab, name);
    scope.attr(tab, 'disabled', isOn(panel?.dataset.disabled) ? '' : undefined);
    return tabOf(tab, panel);
  });
  return { list, tabs };
}

/** The element that is the tab list. Tabs that stand among their panels get one that owns them. */
export function drawList(scope: Scope, holder: HTMLElement, tabs: Tab[]): HTMLElement {
  const isMixed = tabs.some(({ panel }) => panel && holder.contains(panel));
  const list = isMixed ? listPart(scope) : holder;
  if (!list.hasAttribute('gx-part')) scope.removePart('tablist');
  const owned = isMixed ? tabs.map(({ tab }) => ensureId(scope, tab)).join(' ') : undefined;
  scope.attr(list, 'aria-owns', owned);
  scope.attr(list, 'role', 'tablist');
  scope.attr(list, 'gx-tab-list', '');
  if (isMixed) scope.attr(holder, 'role', undefined);
  return list;
}

export function drawTabs(scope: Scope, tabs: Tab[], selected: Tab | undefined, idOf: IdOf): void {
  for (const { tab, panel } of tabs) {
    const isSelected = tab === selected?.tab;
    const isShown = panel === selected?.panel;
    scope.attr(tab, 'role', 'tab');
    scope.attr(tab, 'gx-tab', '');
    scope.attr(tab, 'aria-selected', isSelected);
    scope.attr(tab, 'aria-controls', panel && idOf(panel), 'fill');
    keepFromSubmitting(scope, tab);
    if (tab.matches('li:not([role=tablist]) > *')) {
      scope.attr(tab.parentElement!, 'role', 'presentation');
    }
    if (!panel) continue;
    scope.attr(panel, 'role', 'tabpanel');
    scope.attr(panel, 'tabindex', 0, 'fill');
    showPanel(scope, panel, 'tab', isShown);
    // A panel that several tabs share is named by the selected one.
    const label = ensureId(scope, isShown ? selected!.tab : tab);
    if (!panel.hasAttribute('aria-label')) scope.attr(panel, 'aria-labelledby', label);
  }
  const controls = tabs.map(({ tab }) => tab);
  const panels = tabs.flatMap(({ panel }) => panel ?? []);
  moveActiveClasses(scope, controls, (tab) => tab === selected?.tab);
  moveActiveClasses(scope, panels, (panel) => panel === selected?.panel);
}

/** Scrolls the list alone: `scrollIntoView` would move the page too. */
export function scrollToTab(list: HTMLElement, tab: HTMLElement): void {
  const outer = list.getBoundingClientRect();
  const { left, right } = tab.getBoundingClientRect();
  list.scrollLeft += Math.max(0, right - outer.right) + Math.min(0, left - outer.left);
}
