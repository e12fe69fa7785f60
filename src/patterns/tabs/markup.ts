import { PART } from '../../core/scope.ts';
import { slugOf } from '../../values/path.ts';
import { fragmentTarget } from '../location.ts';
import { contentOf, textOf, titlesOf } from '../panels.ts';
import { sent } from '../sent.ts';

export interface Tab {
  tab: HTMLElement;
  panel: HTMLElement | undefined;
  name: string;
  /** What stands for the tab in a URL. */
  key: string;
}

const CONTROL = '[role=tab],button,a[href],li[data-tab]';
const PANEL_KEYS = ['data-panel', 'data-tab-panel', 'data-tab-content'];
const PANEL_HINT = `[${PANEL_KEYS.join('],[')}],.ux-tabs__panel,.tab-pane,.tab-panel`;
const PANEL = `[role=tabpanel],${PANEL_HINT}`;
const NESTED = `gx-tabs,[gx-tabs],[nx-tabs],[ux-enhance^=tabs],[${PART}],${PANEL}`;

/** Leaves out what is inside a panel or belongs to nested tabs. */
const own = (root: Element, selector: string): HTMLElement[] =>
  [...root.querySelectorAll<HTMLElement>(selector)].filter(
    (node) => node.parentElement!.closest(NESTED) === root && !node.hasAttribute(PART),
  );

export function tabOf(tab: HTMLElement, panel: HTMLElement | undefined, key?: string): Tab {
  const name = textOf(tab) || (tab.getAttribute('aria-label') ?? '');
  return { tab, panel, name, key: key || (panel && sent(panel, 'id')) || slugOf(name) };
}

function listIn(root: HTMLElement): HTMLElement | undefined {
  if (root.matches('[role=tablist]')) return root;
  const [marked] = own(root, '[role=tablist],.ux-tabs__list');
  const [first] = [...own(root, '[role=tab],[data-tab]'), ...own(root, CONTROL)];
  const holder = first?.parentElement;
  return marked ?? (holder?.localName === 'li' ? holder.parentElement : holder) ?? undefined;
}

function controlsIn(root: HTMLElement, list: HTMLElement): HTMLElement[] {
  const controls = own(root, CONTROL).filter(
    (control) =>
      list.contains(control) &&
      !list.contains(control.parentElement!.closest(CONTROL)) &&
      (list !== root || control.matches('li > *') || control.parentElement === root),
  );
  const marked = controls.filter((control) => sent(control, 'role') === 'tab');
  return marked.length ? marked : controls;
}

/** The panels in order, for tabs that do not name theirs. */
function panelsIn(root: HTMLElement, tabs: HTMLElement[]): HTMLElement[] {
  const marked = own(root, PANEL).filter(
    (panel) => panel.matches(PANEL_HINT) || sent(panel, 'role') === 'tabpanel',
  );
  if (marked.length) return marked;
  const children = contentOf(root);
  const rest = children.slice(
    children.findIndex((child) => child.contains(tabs.slice(-1)[0]!)) + 1,
  );
  const wrapped = rest.length === 1 && tabs.length > 1 ? contentOf(rest[0]!) : [];
  return wrapped.length === tabs.length ? wrapped : rest;
}

/** The id that the tab gives for its panel, with its `#`. */
function referenceOf(tab: HTMLElement): string | undefined {
  const { target, bsTarget, tabTarget } = tab.dataset;
  const href = tab.getAttribute('href')?.match(/^#.+/)?.[0];
  const id = sent(tab, 'aria-controls') ?? target ?? bsTarget ?? tabTarget ?? href;
  return id?.replace(/^#?/, '#');
}

/** The names to make tabs from. None where the author has written a tab list. */
export function namesFor(root: HTMLElement, given: string[]): string[] {
  const children = contentOf(root);
  if (children.some((child) => sent(child, 'role') === 'tablist')) return [];
  return given.length ? given : titlesOf(children);
}

/** Reads tabs that the author wrote: with ARIA roles, as links to ids, or as buttons. */
export function findTabs(root: HTMLElement): { list?: HTMLElement; tabs: Tab[] } {
  const list = listIn(root);
  const controls = list ? controlsIn(root, list) : [];
  const panels = panelsIn(root, controls);
  const tabs = controls.map((tab, index) => {
    const key = tab.dataset.tab;
    const reference = referenceOf(tab);
    const named = key ?? reference?.slice(1);
    const panel =
      panels.find((other) => PANEL_KEYS.some((name) => other.getAttribute(name) === named)) ??
      (reference
        ? fragmentTarget(reference)
        : (panels.find((other) => sent(other, 'aria-labelledby') === tab.id) ??
          (key ? fragmentTarget(key.replace(/^#?/, '#')) : undefined) ??
          // One panel may serve all tabs, which then fill it.
          panels[panels.length > 1 ? index : 0]));
    return tabOf(tab, panel, key?.replace(/^#/, ''));
  });
  // A panel that is shared cannot tell its tabs apart.
  const isShared = tabs.length > 1 && tabs[0]!.key === tabs[1]!.key;
  return { list, tabs: isShared ? tabs.map((tab) => ({ ...tab, key: slugOf(tab.name) })) : tabs };
}
