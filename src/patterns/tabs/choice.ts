import type { Scope } from '../../core/scope.ts';
import { hasActiveClass } from '../class-list.ts';
import { fragmentTarget } from '../location.ts';
import { indexIn } from '../panels.ts';
import { isDisabled } from '../roving-focus.ts';
import { sent } from '../sent.ts';
import type { Tab } from './markup.ts';

const SAVED = 'gx-selected';

/** A tab by its description, since a morph may replace its nodes. */
interface Mark {
  index: number;
  name?: string;
}

interface Choice {
  /** The index of the selected tab among these. Call it on every render. */
  resolve(tabs: Tab[], active: string | undefined): number;
  /** Takes the user's choice. */
  set(mark: Mark): void;
}

const isMarked = ({ tab }: Tab): boolean =>
  sent(tab, 'aria-selected') === 'true' || hasActiveClass(tab);

export const isUsable = (item?: Tab): item is Tab =>
  !!item && !isDisabled(item.tab) && !item.tab.hidden;

/** The page's own choice: by option, else by markup, else the first. */
export const initialIndex = (tabs: Tab[], active: string | undefined): number =>
  [indexIn(tabs, active), tabs.findIndex(isMarked), ...tabs.keys()].find((index) =>
    isUsable(tabs[index]),
  ) ?? -1;

/** The tab that shows the element, which is the selected one if it does. */
export function indexShowing(tabs: Tab[], node: Node | undefined, selected = -1): number {
  const shows = (tab?: Tab): boolean => !!node && !!tab?.panel?.contains(node);
  return shows(tabs[selected]) ? selected : tabs.findIndex(shows);
}

/** Which tab is selected: the user's choice, until the page makes a new one of its own. */
export function tabChoice(scope: Scope): Choice {
  const saved = scope.element.getAttribute(SAVED);
  let chosen: Mark | undefined = saved ? { index: +saved } : undefined;
  let marks: Mark[] = [];
  let known: { active: string | undefined } | undefined;

  function locate(tabs: Tab[], { index, name }: Mark): number {
    const moved = tabs[index]?.name === name ? -1 : tabs.findIndex((tab) => tab.name === name);
    return moved < 0 ? Math.min(index, tabs.length - 1) : moved;
  }

  return {
    set: (mark) => (chosen = mark),
    resolve(tabs, active) {
      const before = marks;
      marks = tabs.flatMap((tab, index) => (isMarked(tab) ? { index, name: tab.name } : []));
      const isNew = ({ index, name }: Mark): boolean =>
        !before.some((old) => old.index === index || old.name === name);
      if (known) chosen = known.active === active ? (marks.find(isNew) ?? chosen) : undefined;
      const linked = known ? -1 : indexShowing(tabs, fragmentTarget(location.hash));
      if (linked >= 0) chosen ??= { index: linked };
      if (tabs.length) known = { active };

      const wanted = chosen ? locate(tabs, chosen) : -1;
      const index = isUsable(tabs[wanted]) ? wanted : initialIndex(tabs, active);
      if (tabs.length) scope.attr(scope.element, SAVED, chosen ? index : null, 'persist');
      return index;
    },
  };
}
