import { behavior } from '../core/behavior.ts';
import { parentOf } from '../core/built-in.ts';
import type { Scope } from '../core/scope.ts';
import { activeAmong } from './active-link.ts';
import { classSwitch } from './class-list.ts';
import { prefersReducedMotion } from './dom.ts';
import { swallow } from './inactive.ts';
import { markNavigation } from './landmark.ts';
import { fragmentTarget, isInPage, isPlainClick, onLocationChange } from './location.ts';
import { sent } from './sent.ts';

declare global {
  interface GlobalEventHandlersEventMap {
    /** A link in a navigation was clicked. Cancel it to stay. */
    'nx:navigate': CustomEvent<{ href: string; url: string; link: HTMLAnchorElement }>;
  }
}

/** Long enough for any browser to have begun its scroll to the fragment. */
const SCROLL_START_MS = 200;

/** Has the browser's own jump glide, which keeps `:target`, `hashchange` and the focus order. */
function glideTo(scope: Scope, target: Element): void {
  for (let node = target.parentElement; node; node = parentOf(node)) {
    const scroller = node;
    if (scroller.parentElement && scroller.scrollHeight <= scroller.clientHeight) continue;
    scope.style(scroller, 'scroll-behavior', 'smooth');
    scope.timeout(() => scope.style(scroller, 'scroll-behavior', undefined), SCROLL_START_MS);
  }
}

/**
 * Marks the link to the current page, and follows the address as it changes.
 * @fires nx:navigate - A link was clicked. The detail has `href`, `url` and `link`. Cancelable.
 */
export const navLinks = behavior({
  name: 'nav',
  prefix: 'nx',
  namespace: 'nav',
  options: {
    /** The class of the active link. */
    activeClass: { type: 'string', default: 'nx-active' },
    /** A link is active on its own path only, and not on those below it. */
    exact: { type: 'boolean', default: false },
    /** Links to a part of the page glide there, unless the user prefers reduced motion. */
    smoothScroll: { type: 'boolean', default: true },
    /** The name of the navigation, for screen readers. */
    label: { type: 'string' },
    /** Where links open that do not say so themselves. */
    target: { type: 'string' },
  },
  connect(scope) {
    const { element } = scope;
    const firstPath = location.pathname;
    const switchClass = classSwitch(scope);
    const isOwn = (link: Element): boolean => link.closest('[gx-nav]') === element;

    scope.on(
      element,
      'click',
      (event) => {
        const link = (event.target as Element).closest<HTMLAnchorElement>('a[href]');
        if (!link || !isOwn(link) || !isPlainClick(event)) return;
        const detail = { href: link.getAttribute('href'), url: link.href, link };
        const isDisabled = link.matches('[aria-disabled=true]');
        if (isDisabled || !scope.emit('nx:navigate', detail, { cancelable: true })) {
          return swallow(event);
        }
        const target = isInPage(link) && fragmentTarget(link.hash);
        if (target && scope.options.smoothScroll && !prefersReducedMotion()) glideTo(scope, target);
      },
      { capture: true },
    );

    onLocationChange(scope, () => scope.update());

    scope.render(() => {
      const { activeClass, exact, label, target } = scope.options;
      scope.attr(element, 'gx-nav', '');
      markNavigation(scope, label);
      const links = [element, ...element.querySelectorAll('a')].filter(
        (link): link is HTMLAnchorElement =>
          link instanceof HTMLAnchorElement &&
          link.hasAttribute('href') &&
          isOwn(link) &&
          // These have a current item of another kind.
          !link.closest('[gx-breadcrumb],[gx-pagination],[gx-tab],[gx-ignore]') &&
          !(link.closest('[gx-scroll-spy]') && isInPage(link)),
      );
      let active = activeAmong(links, exact);
      // The server may know that this page belongs under a link to some other path.
      if (!active.length && location.pathname === firstPath) {
        active = links.filter((link) => (sent(link, 'aria-current') ?? 'false') !== 'false');
      }
      for (const link of links) {
        const isActive = active.includes(link);
        switchClass(link, activeClass, isActive);
        scope.attr(link, 'aria-current', isActive ? 'page' : null);
        scope.attr(link, 'target', isInPage(link) ? undefined : target, 'fill');
      }
    });
  },
});
