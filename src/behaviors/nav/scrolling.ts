import { parentOf } from '../../core/built-in.ts';
import type { Scope } from '../../core/scope.ts';

const scrolls = (node: Element): boolean =>
  /auto|scroll/.test(getComputedStyle(node).overflowY) && node.scrollHeight > node.clientHeight;

/** The nearest ancestor that scrolls up and down, or that passes another test; else the page. */
export function scrollerOf(element: Element, test = scrolls): Element {
  const { body, documentElement: root } = document;
  for (let node = element.parentElement; node && node !== root; node = parentOf(node)) {
    // The body hands its overflow on to the page, unless the root has its own.
    const isHandedOn = node === body && getComputedStyle(root).overflowY === 'visible';
    if (!isHandedOn && test(node)) return node;
  }
  return document.scrollingElement ?? root;
}

export const isPage = (scroller: Element): boolean =>
  scroller === (document.scrollingElement ?? document.documentElement);

/** The upper edge of what a scroller shows, in the viewport's coordinates. */
export const topOf = (scroller: Element): number =>
  isPage(scroller) ? 0 : scroller.getBoundingClientRect().top + scroller.clientTop;

/**
 * Renders, at most once a frame, when anything scrolls or may have changed its size. The result
 * asks for such a render.
 */
export function renderOnScroll(scope: Scope): () => void {
  let frame = 0;
  const request = (): void => {
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      scope.update();
    });
  };
  scope.cleanup(() => cancelAnimationFrame(frame));
  scope.on(document, 'scroll', request, { capture: true, passive: true });
  scope.on(document, 'load', request, { capture: true });
  scope.on(window, 'resize', request);
  return request;
}
