import { parentOf } from '../../core/built-in.ts';
import type { Scope } from '../../core/scope.ts';
import { oncePerPage } from '../../patterns/once-per-page.ts';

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

const usePageChanges = oncePerPage('page-changes', (page) => {
  const scopes = new Set<Scope>();
  let frame = 0;
  page.cleanup(() => cancelAnimationFrame(frame));
  page.watch(document);
  page.render(() => {
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      scopes.forEach((scope) => scope.update());
    });
  });
  return scopes;
});

/** Renders, at most once a frame, when the page has changed, which may have moved anything. */
export function renderOnPageChange(scope: Scope): void {
  const scopes = usePageChanges(scope).add(scope);
  scope.cleanup(() => scopes.delete(scope));
}
