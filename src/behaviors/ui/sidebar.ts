import { behavior } from '../../core/behavior.ts';
import { isAtLeast, renderOnWidthChange } from '../../patterns/breakpoint.ts';
import { delegate } from '../../patterns/delegate.ts';
import { beginModal, type Modal } from '../../patterns/dialog.ts';
import { followsLink } from '../../patterns/location.ts';
import { navLinks } from '../../patterns/nav-links.ts';
import panelsCss from '../../patterns/panels.css?inline';
import { activeOptions } from './active-colors.ts';
import { applyColors, applyLook, lookOptions, lookStyles } from './look.ts';
import navCss from './nav.css?inline';
import { overlayApi, overlayEvents } from './overlay.ts';
import css from './sidebar.css?inline';

const SAVED = 'gx-open';

/**
 * A column of links beside the content, which can be put away.
 * @fires ux:before-open - It is about to open. Cancelable.
 * @fires ux:open - It opened.
 * @fires ux:before-close - It is about to close. Cancelable.
 * @fires ux:close - It closed.
 */
export const sidebar = behavior({
  name: 'ui-sidebar',
  prefix: 'ux',
  options: {
    /** It is put away until something opens it. */
    collapsed: { type: 'boolean', default: false },
    /** Below this viewport width in pixels, it is put away, and opens above the page. */
    breakpoint: { type: 'number', min: 0 },
    /** The side of the page that it is on. `left` and `right` swap in right-to-left text. */
    position: { type: ['left', 'right'], default: 'left' },
    ...navLinks.options,
    ...lookOptions,
    ...activeOptions,
  },
  styles: [...lookStyles, panelsCss, navCss, css],
  connect(scope) {
    const { element } = scope;
    const runLinks = delegate(scope, navLinks);
    const { allow, changed } = overlayEvents(scope);
    const saved = element.getAttribute(SAVED);
    let wasCollapsed = scope.options.collapsed;
    /** Beside the content it has one state, which is kept, and above the page a passing one. */
    let isDocked = saved ? saved === 'true' : !wasCollapsed;
    let isRaised = false;
    let modal: Modal | undefined;

    const isNarrow = (): boolean => !isAtLeast(scope.options.breakpoint ?? 0);
    const isOpen = (): boolean => (isNarrow() ? isRaised : isDocked);

    function setOpen(open: boolean, reason?: string): void {
      if (open === isOpen() || !allow(open, reason)) return;
      const losesFocus = !open && !modal && element.contains(document.activeElement);
      if (isNarrow()) isRaised = open;
      else isDocked = open;
      scope.update();
      if (losesFocus) focusOpener();
      changed(open);
    }

    function focusOpener(): void {
      const openers = document.querySelectorAll<HTMLElement>(
        `[aria-controls="${CSS.escape(element.id)}"]`,
      );
      [...openers].find((opener) => !element.contains(opener))?.focus();
    }

    renderOnWidthChange(scope);
    scope.on(element, 'click', (event) => isRaised && followsLink(event) && setOpen(false));

    scope.render(() => {
      const { activeBg, activeColor, bg, collapsed, position } = scope.options;
      if (collapsed !== wasCollapsed) isDocked = !(wasCollapsed = collapsed);
      isRaised &&= isNarrow();
      if (!isRaised) modal = void modal?.end();
      const flags = { filled: !!bg, raised: isRaised, right: position === 'right' };
      applyLook(scope, 'sidebar', { ...flags, collapsed: !isOpen() });
      applyColors(scope, 'active', activeBg, activeColor);
      scope.attr(element, SAVED, isDocked, 'persist');
      scope.attr(element, 'hidden', isOpen() ? null : '');
      runLinks();
      if (!isRaised) return;
      modal ??= beginModal(scope, {
        element: () => element,
        dismiss: (why) => setOpen(false, why),
      });
      modal.render();
    });

    return overlayApi({ show: () => setOpen(true), hide: () => setOpen(false), isOpen });
  },
});
