import { behavior } from '../../core/behavior.ts';
import { classSwitch } from '../../patterns/class-list.ts';
import { inLockstep, type Steps } from '../../patterns/lockstep.ts';
import { isPage, renderOnScroll, scrollerOf, topOf } from './scrolling.ts';

declare global {
  interface GlobalEventHandlersEventMap {
    /** A sticky element became stuck, or came loose. */
    'nx:sticky-change': CustomEvent<{ stuck: boolean }>;
  }
}

function parseLength(value: unknown): string | undefined {
  const text = `${value as string}`.trim();
  const length = isFinite(+text) ? `${+text}px` : text;
  return CSS.supports('top', length) && /[\d(]/.test(length) ? length : undefined;
}

/** Long enough for a transition that the stuck class starts. */
const RESIZE_MS = 600;

/** An element sticks to the nearest such box, whether or not that has anything to scroll. */
const holdsSticky = (node: Element): boolean =>
  /auto|scroll|hidden/.test(getComputedStyle(node).overflowY);

/** Measured, since a marker element before it would upset grids, gaps and `:first-child`. */
function isStuck(element: HTMLElement, scroller: Element): boolean {
  const { top, bottom, height } = element.getBoundingClientRect();
  const padding = isPage(scroller) ? 0 : parseFloat(getComputedStyle(scroller).paddingTop);
  const offset = parseFloat(getComputedStyle(element).top);
  const edge = topOf(scroller);
  return scroller.scrollTop > 0 && height > 0 && top < edge + padding + offset + 1 && bottom > edge;
}

/**
 * Stays in view while the page scrolls, and knows when it does.
 * @fires nx:sticky-change - It became stuck, or came loose. The detail has `stuck`.
 */
export const sticky = behavior({
  name: 'sticky',
  prefix: 'nx',
  namespace: 'sticky',
  options: {
    /** The distance from the top at which it sticks: pixels, or any CSS length. */
    top: { type: 'string', default: '0', parse: parseLength },
    /** Its place in the stacking order. */
    zIndex: { type: 'number', default: 1000, integer: true },
    /** The class that it has while it is stuck. */
    stickyClass: { type: 'string', default: 'nx-stuck' },
  },
  connect(scope) {
    const { element } = scope;
    const switchClass = classSwitch(scope);
    const measureSoon = renderOnScroll(scope);
    let stuck = false;
    let cancelRelease: (() => void) | undefined;

    /** The browser would scroll to make up for a new height, and so undo the change, for ever. */
    function holdStill(scroller: Element): void {
      cancelRelease?.();
      scope.style(scroller, 'overflow-anchor', 'none');
      cancelRelease = scope.timeout(() => scope.release(scroller), RESIZE_MS);
    }

    function* measure(): Steps {
      const was = stuck;
      const scroller = scrollerOf(element, holdsSticky);
      stuck = isStuck(element, scroller);
      yield;
      if (stuck !== was) holdStill(scroller);
      switchClass(element, scope.options.stickyClass, stuck);
      scope.attr(element, 'gx-stuck', stuck ? '' : undefined);
      if (stuck !== was) scope.emit('nx:sticky-change', { stuck });
    }

    scope.render((records) => {
      const { top, zIndex } = scope.options;
      scope.style(element, 'position', 'sticky');
      scope.style(element, 'top', top);
      scope.style(element, 'z-index', zIndex);
      if (records.length) measureSoon();
      else inLockstep(scope, measure());
    });
  },
});
