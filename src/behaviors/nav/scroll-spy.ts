import { behavior } from '../../core/behavior.ts';
import { classSwitch } from '../../patterns/class-list.ts';
import { markNavigation } from '../../patterns/landmark.ts';
import { fragmentTarget, isInPage, onLocationChange } from '../../patterns/location.ts';
import { renderOnPageChange, renderOnScroll, scrollerOf, topOf } from './scrolling.ts';

declare global {
  interface GlobalEventHandlersEventMap {
    /** Another section is being read. */
    'nx:section-change': CustomEvent<{ id: string; section: Element; link: HTMLAnchorElement }>;
  }
}

interface Span {
  section: Element;
  top: number;
  bottom: number;
}

/** Where each section begins and ends. A heading or an empty anchor stands for what follows it. */
function spansOf(sections: Element[]): Span[] {
  const boxes = sections
    .filter((section) => section.getClientRects().length)
    .map((section) => ({ section, box: section.getBoundingClientRect() }))
    .sort((a, b) => a.box.top - b.box.top);
  return boxes.map(({ section, box }, index) => {
    const next = boxes[index + 1]?.box.top;
    const isMarker = !box.height || section.matches('h1,h2,h3,h4,h5,h6,a,span');
    const end = isMarker ? section.parentElement!.getBoundingClientRect().bottom : box.bottom;
    // A section that holds others ends where the first of them begins.
    return { section, top: box.top, bottom: isMarker ? (next ?? end) : Math.min(end, next ?? end) };
  });
}

/** The first section with enough of it in view, else the one with the most. */
function sectionInView(
  spans: Span[],
  top: number,
  bottom: number,
  threshold: number,
): Span | undefined {
  const seen = (span: Span): number => Math.min(span.bottom, bottom) - Math.max(span.top, top);
  const visible = spans.filter((span) => seen(span) > 1);
  // A section taller than the view counts as whole when it fills the view.
  const isEnough = (span: Span): boolean =>
    seen(span) + 1 >= threshold * Math.min(span.bottom - span.top, bottom - top);
  return (
    visible.find(isEnough) ??
    visible.sort((a, b) => seen(b) - seen(a))[0] ??
    spans.filter((span) => span.top < top).pop()
  );
}

/**
 * Marks the link to the section that is being read.
 * @fires nx:section-change - Another section is being read. The detail has `id`, `section` and `link`.
 */
export const scrollSpy = behavior({
  name: 'scroll-spy',
  prefix: 'nx',
  namespace: 'scroll-spy',
  options: {
    /** How much of a section must be in view, from 0 to 1. Of a tall one, how much of the view. */
    threshold: { type: 'number', default: 0.5, min: 0, max: 1 },
    /** The class of the active link. */
    activeClass: { type: 'string', default: 'nx-active' },
    /** The name of the navigation, for screen readers. */
    label: { type: 'string' },
  },
  connect(scope) {
    const { element } = scope;
    const switchClass = classSwitch(scope);
    const measureSoon = renderOnScroll(scope);
    let active: Element | undefined;
    /** What the user last asked to see. Near the end of the page it cannot come to the top. */
    let asked = location.hash;
    let lastScroll = 0;

    function choose(sections: Element[]): Element | undefined {
      const spans = spansOf(sections);
      if (!spans[0]) return undefined;
      const scroller = scrollerOf(spans[0].section);
      const { scrollTop, scrollHeight, clientHeight } = scroller;
      const edge = topOf(scroller);
      const top = edge + (parseFloat(getComputedStyle(scroller).scrollPaddingTop) || 0);
      const bottom = edge + clientHeight;
      const isAtEnd = scrollTop + clientHeight >= scrollHeight - 2;
      const isGoingUp = scrollTop < lastScroll;
      lastScroll = scrollTop;

      const target = fragmentTarget(asked);
      const wanted = spans.find(({ section }) => section === target);
      if (wanted) {
        // A jump leaves the section's margin above it, in which the one before it shows.
        const margin = parseFloat(getComputedStyle(wanted.section).scrollMarginTop) || 0;
        const isInPlace = isAtEnd || wanted.top <= top + margin + 1;
        if (isInPlace && wanted.top >= top - 1) return wanted.section;
        if (!isInPlace && isGoingUp) asked = '';
      }
      // A short last section never fills the view, so the end of the page is its turn.
      if (isAtEnd && scrollTop > 0) return spans.pop()!.section;
      return sectionInView(spans, top, bottom, scope.options.threshold)?.section;
    }

    function ask(hash: string): void {
      asked = hash;
      measureSoon();
    }

    onLocationChange(scope, () => ask(location.hash));
    scope.on(element, 'click', ({ target }) => {
      const link = (target as Element).closest('a');
      if (link?.hash) ask(link.hash);
    });

    renderOnPageChange(scope);
    scope.render(() => {
      scope.attr(element, 'gx-scroll-spy', '');
      markNavigation(scope, scope.options.label);
      const links = [...element.querySelectorAll('a')];
      const targets = links.map((link) => isInPage(link) && fragmentTarget(link.hash));
      const before = active;
      active = choose([...new Set(targets)].filter((target) => !!target));
      links.forEach((link, index) => {
        // A link to another page is handed back: it may have led into the one that was just left.
        const isActive = isInPage(link) ? !!active && targets[index] === active : undefined;
        switchClass(link, scope.options.activeClass, isActive);
        scope.attr(link, 'aria-current', isActive === false ? null : isActive && 'location');
      });
      if (!active || active === before) return;
      const link = links[targets.indexOf(active as HTMLElement)];
      scope.emit('nx:section-change', { id: active.id, section: active, link });
    });
  },
});
