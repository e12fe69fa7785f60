import { childrenOf } from '../../core/built-in.ts';
import { htmxAttribute } from '../../patterns/htmx-attribute.ts';
import { createNewItemsButton } from './new-items.ts';
import type { MessageScope } from './options.ts';
import { jumpBy, showNewest, viewportOf } from './viewport.ts';
import { growsUpward, isFixture, isText, write, type Outlet } from './writer.ts';

/** A reader this close to the newest edge is still following. */
const SLACK_PX = 24;

const listOf = ({ target, swap }: Outlet): Element =>
  ((swap === 'beforebegin' || swap === 'afterend') && target.parentElement) || target;

/** Newest first. Beside a target, only what is on the side that grows is an item. */
function itemsOf(outlet: Outlet, isUpward: boolean): Element[] {
  const children = childrenOf(listOf(outlet));
  if (!isUpward) children.reverse();
  return children.slice(children.indexOf(outlet.target) + 1).filter((child) => !isFixture(child));
}

function writeCapped(outlet: Outlet, values: unknown[], isUpward: boolean): void {
  if (values.length) write(outlet, values);
  if (!outlet.max || isText(outlet.swap)) return;
  for (const item of itemsOf(outlet, isUpward).slice(outlet.max)) {
    // The white space between items would otherwise pile up.
    for (const gap of [item.previousSibling, item.nextSibling]) {
      if (gap instanceof Text && !gap.data.trim()) gap.remove();
    }
    item.remove();
  }
}

/** How many items others, such as htmx, have added to the list. */
function addedTo(list: Element, records: MutationRecord[]): number {
  const count = (nodes: NodeList): number =>
    [...nodes].filter((node) => node instanceof Element && !isFixture(node)).length;
  const growth = records
    .filter(({ target }) => target === list)
    .reduce((sum, record) => sum + count(record.addedNodes) - count(record.removedNodes), 0);
  return Math.max(growth, 0);
}

/** Returns what writes values as a feed: capped, followed to its end, and with a way back to it. */
export function createFeed(scope: MessageScope) {
  const button = createNewItemsButton(scope);
  let unseen = 0;
  let lastEnd: number | undefined;

  return (outlet: Outlet, values: unknown[], records: MutationRecord[]): void => {
    const { stick, newItems } = scope.options;
    const { swap, max = Infinity } = outlet;
    // Where htmx fills the feed, its swap says which end is new.
    const htmxSwap = htmxAttribute(scope.element, 'hx-swap') ?? '';
    const isUpward = growsUpward(swap === 'none' ? htmxSwap : swap);
    if (!stick && !newItems) {
      button.hide();
      return writeCapped(outlet, values, isUpward);
    }

    const list = listOf(outlet);
    const before = viewportOf(list, isUpward);
    const { scroller, isPage } = before;
    // What grew since the last render, by htmx or by an image, is not the reader's doing.
    const grown = Math.max(before.end - (lastEnd ?? (isPage ? before.end : 0)), 0);
    const isFollowing = before.hidden - (stick && !isUpward ? grown : 0) <= SLACK_PX;
    const [marker] = isFollowing ? [] : itemsOf(outlet, isUpward);
    const markerTop = marker?.getBoundingClientRect().top ?? 0;
    writeCapped(outlet, values, isUpward);

    if (isFollowing && stick && (values.length || grown)) showNewest(viewportOf(list, isUpward));
    // Safari does not hold the reader's place when items come or go above it.
    const drift = marker?.isConnected && marker.getBoundingClientRect().top - markerTop;
    if (drift) jumpBy(scroller, drift);

    const after = viewportOf(list, isUpward);
    lastEnd = after.end;
    unseen = Math.min(unseen + values.length + addedTo(list, records), isText(swap) ? 1 : max);
    if (!newItems || after.hidden <= SLACK_PX) unseen = 0;
    if (unseen) button.show(unseen, after);
    else button.hide();
    if (!isPage) scope.attr(scroller, 'tabindex', 0, 'fill');
  };
}
