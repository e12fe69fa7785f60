import { behavior } from '../../core/behavior.ts';
import { parentOf } from '../../core/built-in.ts';
import { messages } from '../../core/messages.ts';
import { clickOnKey, markButton } from '../../patterns/activation.ts';
import { isAtLeast, renderOnWidthChange } from '../../patterns/breakpoint.ts';
import { ensureId } from '../../patterns/dom.ts';
import { watchFocus } from '../../patterns/focus-loss.ts';
import { focusFirst, tabbables, trapFocus } from '../../patterns/focus-trap.ts';
import { isInView } from '../../patterns/in-view.ts';
import { pushLayer, together } from '../../patterns/layers.ts';
import { followsLink } from '../../patterns/location.ts';
import panelsCss from '../../patterns/panels.css?inline';
import { releaser, showPanel, textOf } from '../../patterns/panels.ts';
import { lockScroll } from '../../patterns/scroll-lock.ts';
import css from './menus.css?inline';
import { menuParts, type MenuParts } from './menu-parts.ts';

const say = messages('nx', { menu: 'Menu' });

/** Enough for a few links, when the menu begins near the bottom of the screen. */
const MIN_HEIGHT = 160;

/** Whether the node or an ancestor is not displayed, short of those that hold `kept`. */
const isTakenAway = (node: Element | null | undefined, kept: Element | null): boolean =>
  !!node &&
  !node.contains(kept) &&
  (getComputedStyle(node).display === 'none' || isTakenAway(parentOf(node), kept));

/**
 * A menu behind a button, which keeps the focus while it is open.
 * @fires ux:before-open - It is about to open. Cancelable.
 * @fires ux:open - It opened.
 * @fires ux:before-close - It is about to close. Cancelable.
 * @fires ux:close - It closed.
 */
export const mobileMenu = behavior({
  name: 'mobile',
  prefix: 'nx',
  namespace: 'mobile',
  options: {
    /** The page does not scroll while the menu is open. */
    preventScroll: { type: 'boolean', default: true },
    /** Following a link closes the menu. */
    closeOnClick: { type: 'boolean', default: true },
    /** A press outside closes the menu. */
    closeOnOutsideClick: { type: 'boolean', default: true },
    /** From this viewport width in pixels, the menu always shows and the button does not. */
    breakpoint: { type: 'number', min: 0 },
    /** The name of a button that shows only an icon. Without it, "Menu". */
    label: { type: 'string' },
  },
  styles: [panelsCss, css],
  connect(scope) {
    const { element } = scope;
    const releaseOthers = releaser(scope);
    const focus = watchFocus(scope);
    let parts: MenuParts = {};
    let isWide = false;
    let end: (() => void) | undefined;
    let unlock: (() => void) | undefined;

    function setOpen(open: boolean, reason?: string): void {
      const { trigger, menu } = parts;
      if (open === !!end || isWide || !menu) return;
      const word = open ? 'open' : 'close';
      if (!scope.emit(`ux:before-${word}`, { reason }, { cancelable: true })) return;
      const { activeElement, body } = document;
      const hadFocus = activeElement === body || menu.contains(activeElement);
      end = open ? begin() : void end?.();
      scope.update();
      if (open) enter(menu);
      else if (hadFocus) trigger?.focus({ preventScroll: true });
      scope.emit(`ux:${word}`);
    }

    function enter(menu: HTMLElement): void {
      const first = tabbables(menu).find((stop) => isInView(stop, menu));
      focusFirst([first, menu], { preventScroll: true });
    }

    const begin = (): (() => void) =>
      together(
        scope,
        pushLayer(scope, {
          element: () => parts.menu,
          anchor: () => parts.trigger,
          dismiss(reason) {
            if (reason !== 'outside' || scope.options.closeOnOutsideClick) setOpen(false, reason);
          },
        }),
        trapFocus(scope, () => parts.menu ?? element),
      );

    /** With the page held still, a long menu has to scroll by itself. */
    function fit(menu: HTMLElement): void {
      const inFlow = unlock && getComputedStyle(menu).position !== 'fixed';
      const room = inFlow
        ? Math.max(MIN_HEIGHT, innerHeight - menu.getBoundingClientRect().top)
        : 0;
      const overflows = inFlow && menu.scrollHeight > room;
      scope.style(menu, 'max-height', overflows ? `${room}px` : undefined);
      scope.style(menu, 'overflow-y', overflows ? 'auto' : undefined);
    }

    renderOnWidthChange(scope);
    scope.on(element, 'keydown', (event) => parts.trigger && clickOnKey(event, parts.trigger));
    scope.on(element, 'click', (event) => {
      if (parts.trigger?.contains(event.target as Node)) {
        event.preventDefault();
        setOpen(!end);
      } else if (scope.options.closeOnClick && followsLink(event)) setOpen(false);
    });

    scope.render(() => {
      const { breakpoint, label, preventScroll } = scope.options;
      const { trigger, menu } = (parts = menuParts(element, 'mobile'));
      releaseOthers([trigger, menu]);
      if (trigger) {
        scope.attr(trigger, 'gx-panel', 'trigger');
        scope.attr(
          trigger,
          'hidden',
          breakpoint !== undefined && isAtLeast(breakpoint) ? '' : null,
        );
      }
      // The page's own CSS may take the button away too, and the menu must not go with it.
      isWide = isTakenAway(trigger, menu ?? element);
      // When it takes both away, nothing would be left to free the page with.
      if (isWide || !menu || (end && isTakenAway(element, null))) end = void end?.();
      if (end && preventScroll) unlock ??= lockScroll(scope);
      else unlock = void unlock?.();
      scope.attr(element, 'gx-mobile', end ? 'open' : isWide ? 'wide' : 'closed');
      if (!menu) return;

      showPanel(scope, menu, 'menu', !!end || isWide);
      scope.attr(menu, 'tabindex', end ? -1 : undefined, 'fill');
      fit(menu);
      if (end && focus.isLost()) enter(menu);
      if (!trigger) return;
      scope.attr(trigger, 'aria-expanded', !!end);
      scope.attr(trigger, 'aria-controls', ensureId(scope, menu), 'fill');
      markButton(scope, trigger);
      const isNamed = /\p{L}/u.test(textOf(trigger)) || trigger.querySelector('[alt]');
      scope.attr(trigger, 'aria-label', isNamed ? undefined : (label ?? say('menu')), 'fill');
    });

    return {
      show: (): void => setOpen(true),
      hide: (): void => setOpen(false),
      toggle: (): void => setOpen(!end),
      isOpen: (): boolean => !!end,
    };
  },
});
