import { parentOf } from '../../core/built-in.ts';

/** How a feed is scrolled: by itself, by an ancestor, or with the page. */
export interface Viewport {
  list: Element;
  /** New items come at the top. */
  isUpward: boolean;
  scroller: Element;
  isPage: boolean;
  /** Where the feed ends, from the top of what scrolls. */
  end: number;
  /** How far the feed's newest edge is out of view. */
  hidden: number;
}

export function viewportOf(list: Element, isUpward: boolean): Viewport {
  const page = document.scrollingElement ?? document.documentElement;
  let scroller: Element | null = list;
  while (scroller && !/auto|scroll/.test(getComputedStyle(scroller).overflowY)) {
    scroller = parentOf(scroller);
  }
  // The body's overflow normally belongs to the page.
  if (!scroller || (scroller === document.body && !scroller.scrollTop)) scroller = page;
  const isPage = scroller === page;
  const { scrollTop, scrollHeight, clientHeight } = scroller;
  const { top, bottom } = list.getBoundingClientRect();
  const end = isPage ? bottom + scrollTop : scrollHeight;
  const hiddenAbove = isPage ? -top : scrollTop;
  const hidden = isUpward ? hiddenAbove : end - scrollTop - clientHeight;
  return { list, isUpward, scroller, isPage, end, hidden };
}

/** A smooth scroll would fall behind a busy feed, which would then look scrolled away. */
export const jumpBy = (scroller: Element, top: number): void =>
  scroller.scrollBy({ top, behavior: 'instant' });

export function showNewest({ scroller, hidden, isUpward }: Viewport): void {
  if (hidden > 0) jumpBy(scroller, isUpward ? -hidden : hidden);
}
