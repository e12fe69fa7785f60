import type { Scope } from '../../core/scope.ts';
import { FOCUSABLE } from '../../patterns/focus-trap.ts';
import type { Popup } from '../../patterns/popup.ts';
import { overlayApi, type OverlayApi } from './overlay.ts';
import { contentOf, isSubstantial, unwrap, wrap, wrapperIn } from './wrapper.ts';

export interface Anchored {
  /** Undefined when only triggers elsewhere open it. */
  trigger?: HTMLElement;
  surface?: HTMLElement;
}

const BUTTON_LIKE =
  'button,a,input,span,img,svg,[role=button],gx-button,gx-avatar,gx-tooltip,[ux-enhance^=button],[ux-enhance^=avatar]';

/** The control in a wrapper such as `<gx-button>`, or the element itself. */
export const controlOf = (element: HTMLElement): HTMLElement =>
  element.matches(FOCUSABLE) ? element : (element.querySelector<HTMLElement>(FOCUSABLE) ?? element);

/**
 * Splits the children of a dropdown or popover into its trigger and its surface: those that are
 * marked, else a leading button and the rest. `generated` is a trigger that the caller has made.
 */
export function findAnchored(host: HTMLElement, name: string, generated?: HTMLElement): Anchored {
  const marked = (selector: string): HTMLElement | undefined =>
    [...host.querySelectorAll<HTMLElement>(selector)].find(
      (element) =>
        element.parentElement!.closest(`[gx-ui=${name}],[ux-enhance^=${name}],gx-${name}`) === host,
    );
  const content = contentOf(host).filter(isSubstantial);
  const own = marked(
    `.ux-${name}__menu,.ux-${name}__content,[data-${name}-menu],[data-${name}-content]`,
  );
  const [first] = content;
  const leads =
    first instanceof HTMLElement &&
    (first.matches(BUTTON_LIKE) ||
      (own && !first.contains(own)) ||
      (content.length === 2 && first.matches('div')));
  const trigger =
    generated ??
    marked(`.ux-${name}__trigger,[data-${name}-trigger],[slot=trigger]`) ??
    (leads ? first : undefined);

  const rest = content.filter((node) => !node.contains(trigger ?? null));
  const [only] = rest;
  const isWhole = rest.length === 1 && only instanceof HTMLElement && !only.matches('a,button,li');
  const wrapper = wrapperIn(host);
  let surface = own ?? wrapper;
  if (!surface && isWhole) surface = only;
  else if (surface === wrapper && rest.length) {
    const loose = contentOf(host).filter((node) => !node.contains(trigger ?? null));
    surface = wrap(host, 'div', loose);
  }
  return { trigger: trigger && controlOf(trigger), surface };
}

/** Keeps track of the parts. An overlay without a trigger opens beside whatever has the focus. */
export function anchored(scope: Pick<Scope, 'element' | 'cleanup' | 'release'>): {
  parts: Anchored;
  update: (next: Anchored) => void;
  anchor: () => HTMLElement | undefined;
  apiFor: (layer: Popup) => OverlayApi;
} {
  const parts: Anchored = {};
  let opener: HTMLElement | undefined;
  scope.cleanup(() => unwrap(scope.element));
  return {
    parts,
    update({ trigger, surface }) {
      if (parts.trigger && parts.trigger !== trigger) scope.release(parts.trigger);
      Object.assign(parts, { trigger, surface });
    },
    anchor: () => parts.trigger ?? (opener?.isConnected ? opener : undefined),
    apiFor: (layer) =>
      overlayApi({
        ...layer,
        show() {
          const active = document.activeElement as HTMLElement;
          if (!parts.surface?.contains(active))
            opener = active === document.body ? scope.element : active;
          layer.show();
        },
      }),
  };
}
