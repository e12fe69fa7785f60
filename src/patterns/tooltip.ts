import type { Scope } from '../core/scope.ts';
import { h, isRtl, uniqueId } from './dom.ts';
import { FOCUSABLE } from './focus-trap.ts';
import { openOnHover } from './hover.ts';
import { popup, popupStyles } from './popup.ts';
import type { Popup, PopupScope, PopupSettings } from './popup.ts';
import { sent } from './sent.ts';
import { setText } from './text.ts';
import css from './tooltip.css?inline';

/** For the `styles` of a behavior that has a tooltip. */
export const tooltipStyles = [...popupStyles, css];

const MODAL = 'dialog,[aria-modal=true]';
const LANDMARK = `${MODAL},main,nav,aside,body>header,body>footer`;

/** Whether a control, such as an icon button, has nothing but its title to be named by. */
const needsTitle = (element: HTMLElement): boolean =>
  element.matches('a[href],button,[role],input:not([type=submit],[type=button],[alt])') &&
  !element.textContent.trim() &&
  !(element as HTMLInputElement).labels?.length &&
  !element.querySelector('[aria-label],[alt]:not([alt=""])');

interface TooltipSettings extends Pick<PopupSettings, 'placement' | 'allow' | 'changed'> {
  /** Without it, the element's `title`. With neither, there is no tooltip. */
  text(): string | undefined;
  /** Milliseconds of hovering before it shows. */
  delay?(): number;
}

export interface Tooltip extends Popup {
  surface: () => HTMLElement | undefined;
}

/** Describes the scope's element, or the control in it, with a text shown on hover and on focus. */
export function tooltip(
  scope: PopupScope & Pick<Scope, 'part' | 'removePart'>,
  settings: TooltipSettings,
): Tooltip {
  const { element } = scope;
  const id = uniqueId();
  let surface: HTMLElement | undefined;
  let described: Element | undefined;

  const layer = popup(scope, {
    ...settings,
    anchor: () => element,
    surface: () => surface,
    placement: () => settings.placement?.() ?? 'top',
    gap: 8,
    changed(open) {
      render();
      settings.changed?.(open);
    },
  });

  const keepOpenOver = openOnHover(scope, layer, { delay: () => settings.delay?.() });

  function render(): void {
    const title = sent(element, 'title');
    const text = (settings.text() ?? title)?.trim();
    const control = element.matches(`:is(${FOCUSABLE}):not([gx-tooltip-stop])`)
      ? element
      : (element.querySelector(FOCUSABLE) ?? element);
    if (described && described !== control)
      scope.token(described, id, undefined, 'aria-describedby');
    described = control;
    scope.token(control, id, text ? true : undefined, 'aria-describedby');
    // The browser would show its own tooltip as well.
    scope.attr(element, 'title', text ? null : undefined);
    scope.attr(element, 'aria-label', (needsTitle(element) && title) || undefined, 'fill');
    const needsStop =
      !!text &&
      control === element &&
      (!element.matches(FOCUSABLE) || element.matches('[gx-tooltip-stop][tabindex="0"]'));
    scope.attr(element, 'gx-tooltip-stop', needsStop ? '' : undefined);
    scope.attr(element, 'tabindex', needsStop ? 0 : undefined, 'fill');

    if (text) {
      // Away from the element, whose text and siblings stay as they are, but not where it is inert.
      const home = element.parentElement?.closest(layer.isOpen() ? LANDMARK : MODAL);
      const create = (): HTMLElement =>
        keepOpenOver(h('div', { id, role: 'tooltip', 'gx-tooltip': '' }));
      surface = scope.part('tooltip', create, 'beforeend', home ?? document.body);
      setText(surface, text);
      if (layer.isOpen()) {
        surface.dir = isRtl(element) ? 'rtl' : 'ltr';
        surface.style.setProperty('color-scheme', getComputedStyle(element).colorScheme);
      }
    } else {
      scope.removePart('tooltip');
      surface = undefined;
    }
    layer.render();
  }

  return { ...layer, render, surface: () => surface };
}
