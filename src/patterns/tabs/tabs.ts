import { behavior } from '../../core/behavior.ts';
import { reveal } from '../../core/contracts/reveal.ts';
import { clickOnKey } from '../activation.ts';
import { swallow } from '../inactive.ts';
import { fragmentTarget, isPlainClick, leavesPage, onLocationChange } from '../location.ts';
import { panelIds } from '../panel-ids.ts';
import { onLinkAgain } from '../panel-links.ts';
import css from '../panels.css?inline';
import { focusKeeper, indexIn, onReveal, parseNames, releaser } from '../panels.ts';
import { rovingFocus } from '../roving-focus.ts';
import { indexShowing, initialIndex, isUsable, tabChoice } from './choice.ts';
import { drawList, drawTabs, generateTabs, scrollToTab } from './draw.ts';
import { findTabs, namesFor, type Tab } from './markup.ts';
import { keyInUrl, putKeyInUrl } from './url.ts';

export interface TabChange {
  index: number;
  name: string;
  tab: HTMLElement;
  panel: HTMLElement | undefined;
}

declare global {
  interface GlobalEventHandlersEventMap {
    /** A component of the kit is about to change. Cancel it to keep things as they are. */
    'ux:before-change': CustomEvent;
    /** A component of the kit changed. The detail depends on the component. */
    'ux:change': CustomEvent;
    /** Another tab was selected. */
    'nx:tab-change': CustomEvent<TabChange>;
  }
}

/**
 * Shows one panel at a time.
 * @fires ux:before-change - Another tab is about to be selected. Cancelable.
 * @fires ux:change - Another tab was selected. The detail has `index`, `name`, `tab` and `panel`.
 * @fires nx:tab-change - The same as `ux:change`.
 */
export const tabs = behavior({
  name: 'tabs',
  prefix: 'nx',
  namespace: 'tabs',
  options: {
    /** Names, with commas between them. Each gets a tab, and the children are the panels. */
    tabs: { type: 'string', parse: parseNames },
    /** The tab to select, by name or by index from 0. */
    active: { type: 'string' },
    /** Keeps the selected tab in the URL: in the hash, or in the query parameter of this name. */
    url: { type: 'string' },
    /** With `manual`, the arrows only move the focus, and Enter or Space selects. */
    activation: { type: ['auto', 'manual'], default: 'auto' },
    /** Which way the tabs run, and so which arrows move between them. */
    orientation: { type: ['horizontal', 'vertical'] },
    /** The name of the tab list, for screen readers. */
    label: { type: 'string' },
  },
  styles: [css],
  connect(scope) {
    const { element } = scope;
    let items: Tab[] = [];
    let list: HTMLElement | undefined;
    let selected = -1;
    let unwatch: (() => void) | undefined;
    const controls = (): HTMLElement[] => items.map(({ tab }) => tab);
    const choice = tabChoice(scope);
    const idOf = panelIds(scope);
    const keepFocus = focusKeeper(scope, controls);
    const releaseOthers = releaser(scope);
    const indexInUrl = (): number =>
      items.findIndex(({ key }) => key === keyInUrl(scope.options.url, location));

    const roving = rovingFocus(scope, {
      items: controls,
      get orientation() {
        return list?.getAttribute('aria-orientation') === 'vertical' ? 'vertical' : 'horizontal';
      },
      onMove(tab, _, from) {
        // A click, so that a tab which loads its panel (`hx-get`) does so for the keyboard too.
        if (tab !== from && scope.options.activation === 'auto' && !leavesPage(tab)) tab.click();
      },
    });

    function change(index: number): boolean {
      const item = items[index];
      if (!isUsable(item)) return false;
      if (index === selected) return true;
      const { name, tab, panel } = item;
      const detail: TabChange = { index, name, tab, panel };
      if (!scope.emit('ux:before-change', detail, { cancelable: true })) return false;
      const losesFocus = items[selected]?.panel?.contains(document.activeElement);
      choice.set({ index, name });
      scope.update();
      if (losesFocus && indexShowing([item], document.activeElement!) < 0) tab.focus();
      scope.emit('ux:change', detail);
      scope.emit('nx:tab-change', detail);
      return true;
    }

    /** Selects a tab by name or by index. False if there is none, or the change was cancelled. */
    function select(wanted: string | number): boolean {
      const item = items[indexIn(items, wanted)];
      const isSelected = change(items.indexOf(item!));
      if (isSelected) putKeyInUrl(scope.options.url, item!.key);
      return isSelected;
    }

    scope.on(
      element,
      'click',
      (event) => {
        const index = items.findIndex(({ tab }) => tab.contains(event.target as Node));
        const tab = items[index]?.tab;
        if (!tab || (tab.matches('a[href]') && !isPlainClick(event))) return;
        if (!select(index)) swallow(event);
        else if (!leavesPage(tab)) event.preventDefault();
      },
      { capture: true },
    );

    scope.on(element, 'keydown', (event) => {
      const tab = event.target as HTMLElement;
      if (controls().includes(tab)) clickOnKey(event, tab);
    });

    const showHolderOf = (node: Node | undefined): boolean =>
      change(indexShowing(items, node, selected));
    onReveal(scope, showHolderOf);
    onLinkAgain(scope, showHolderOf);

    onLocationChange(scope, (from) => {
      const { url } = scope.options;
      const key = keyInUrl(url, location);
      if (key !== keyInUrl(url, from)) {
        if (change(indexInUrl())) return reveal(element);
        if (!key) change(initialIndex(items, scope.options.active));
      }
      if (from.hash !== location.hash) showHolderOf(fragmentTarget(location.hash));
    });

    /** What happens within a panel is no concern of the tabs. */
    const isInPanel = ({ target, type }: MutationRecord): boolean =>
      indexShowing(items, type === 'attributes' ? target.parentNode! : target) >= 0;

    scope.render((records) => {
      if (records.length && records.every(isInPanel)) return;
      const { tabs: given = [], active, orientation, label } = scope.options;
      const isFirst = !items.length;
      scope.attr(element, 'gx-tabs', '');
      const names = namesFor(element, given);
      const found = names.length ? generateTabs(scope, names) : findTabs(element);
      items = found.tabs;
      list = items.length ? drawList(scope, found.list!, items) : undefined;
      releaseOthers([list, ...items.flatMap(({ tab, panel }) => [tab, panel])]);
      if (list) {
        scope.attr(list, 'aria-label', label, 'fill');
        scope.attr(list, 'aria-orientation', orientation);
      } else scope.removePart('tablist');

      const linked = isFirst ? indexInUrl() : -1;
      if (linked >= 0) choice.set({ index: linked });
      // The first tab is in view from the start, which spares most pages a layout.
      const before = Math.max(0, selected);
      selected = choice.resolve(items, active);
      drawTabs(scope, items, items[selected], idOf);
      roving.render(items[selected]?.tab);
      if (selected >= 0 && selected !== before) scrollToTab(list!, items[selected]!.tab);
      keepFocus();
      if (linked >= 0) reveal(element);

      unwatch?.();
      const hasOutsiders = items.some(({ panel }) => !panel || !element.contains(panel));
      unwatch = hasOutsiders && !names.length ? scope.watch(document) : undefined;
    });

    return { select };
  },
});
