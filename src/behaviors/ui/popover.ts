import { behavior } from '../../core/behavior.ts';
import { clickOnKey } from '../../patterns/activation.ts';
import { ensureId, h, uniqueId } from '../../patterns/dom.ts';
import { focusFirst } from '../../patterns/focus-trap.ts';
import { hostGuests } from '../../patterns/guests/guests.ts';
import { openOnHover } from '../../patterns/hover.ts';
import { describeTrigger, popup, popupStyles } from '../../patterns/popup.ts';
import { setText } from '../../patterns/text.ts';
import css from './anchored.css?inline';
import { anchored, controlOf, findAnchored, type Anchored } from './anchored.ts';
import { applyLook, lookOptions, lookStyles } from './look.ts';
import { followOpen, overlayEvents } from './overlay.ts';
import { placementOf, placementOptions } from './placement.ts';

/**
 * A small panel of any content beside its trigger. The page stays in use.
 * @fires ux:before-open - It is about to open. Cancelable.
 * @fires ux:open - It opened.
 * @fires ux:before-close - It is about to close, for `detail.reason`. Cancelable.
 * @fires ux:close - It closed.
 */
export const popover = behavior({
  name: 'ui-popover',
  prefix: 'ux',
  options: {
    ...lookOptions,
    ...placementOptions,
    /** Text for the panel. The element itself is then the trigger. */
    content: { type: 'string' },
    /** A title above the content, which also names the panel. */
    title: { type: 'string' },
    /** What opens it. `hover` includes the focus. */
    trigger: { type: ['click', 'hover'], default: 'click' },
    /** Opens it as it arrives, or when this changes. */
    open: { type: 'boolean', default: false },
  },
  styles: [...lookStyles, ...popupStyles, css],
  connect(scope) {
    const { element } = scope;
    const { parts, update, anchor, apiFor } = anchored(scope);
    const { allow, changed } = overlayEvents(scope);
    const byHover = (): boolean => scope.options.trigger === 'hover';

    const layer = popup(scope, {
      anchor,
      surface: () => parts.surface,
      placement: () => placementOf(scope) ?? 'bottom',
      gap: 8,
      allow,
      whileOpen: () =>
        byHover() ? undefined : hostGuests(scope, { element: () => parts.surface }),
      changed(open) {
        scope.update();
        const { trigger, surface } = parts;
        // After its own trigger, Tab leads into it. From one elsewhere, the focus must be brought.
        if (open && !byHover())
          focusFirst([
            surface!.querySelector<HTMLElement>('[autofocus]'),
            trigger ? null : surface,
          ]);
        changed(open);
      },
    });
    const keepOpenOver = openOnHover(scope, layer, { enabled: byHover });
    const api = apiFor(layer);
    const follow = followOpen(scope, api);

    scope.on(element, 'click', (event) => {
      const { trigger } = parts;
      if (!trigger?.contains(event.target as Node) || trigger.matches('[aria-disabled=true]'))
        return;
      if (byHover()) return layer.show();
      event.preventDefault();
      api.toggle();
    });
    scope.on(element, 'keydown', (event) => parts.trigger && clickOnKey(event, parts.trigger));

    function fromText(content: string): Anchored {
      // A span is valid wherever its trigger is, even in a paragraph.
      const create = (): HTMLElement => keepOpenOver(h('span', { id: uniqueId() }, h('span')));
      const surface = scope.part('surface', create, 'afterend');
      setText(surface.lastElementChild!, content);
      return { trigger: controlOf(element), surface };
    }

    function renderSurface(surface: HTMLElement): void {
      const { title } = scope.options;
      const create = (): HTMLElement => h('strong', { class: 'ux-popover__title' });
      if (title) setText(scope.part('title', create, 'afterbegin', surface), title);
      else scope.removePart('title');
      scope.attr(surface, 'gx-popover', '');
      scope.attr(surface, 'tabindex', -1, 'fill');
      // A list or a form cannot take another role.
      if (!surface.matches('div,span,p,section')) return;
      scope.attr(surface, 'role', 'dialog', 'fill');
      const name = surface.querySelector('.ux-popover__title,h1,h2,h3,h4,h5,h6') ?? anchor();
      const id = name && !surface.hasAttribute('aria-label') ? ensureId(scope, name) : undefined;
      scope.attr(surface, 'aria-labelledby', id, 'fill');
    }

    scope.render(() => {
      const { content, open } = scope.options;
      if (content === undefined) scope.removePart('surface');
      update(content === undefined ? findAnchored(element, 'popover') : fromText(content));
      const { trigger, surface } = parts;
      // An element that is only the trigger may be another component, with a look of its own.
      applyLook(
        scope,
        'popover',
        { open: layer.isOpen() },
        content === undefined ? element : surface,
      );
      scope.token(element, 'ux-popover', true);
      layer.render();
      if (!surface) return;
      renderSurface(surface);
      if (trigger) describeTrigger(scope, trigger, surface, layer.isOpen(), 'dialog', byHover());
      follow(open);
    });
    return api;
  },
});
