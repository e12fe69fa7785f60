import { unobserved } from '../core/observer.ts';
import { PART, partOwners } from '../core/scope.ts';
import { shared } from '../core/shared.ts';
import { h, isComposing, isShown } from './dom.ts';
import { together, type Listening } from './layers.ts';
import { topModal } from './top-modal.ts';

export const FOCUSABLE =
  'a[href],button,input:not([type=hidden]),select,textarea,summary,iframe,audio[controls],video[controls],[contenteditable]:not([contenteditable=false]),[tabindex]';

const traps = shared('focusTraps', (): object[] => []);

/** WebKit on Linux names Shift+Tab only by its code. */
export const isTab = ({ key, code }: KeyboardEvent): boolean => key === 'Tab' || code === 'Tab';

function isSkippedRadio(element: HTMLElement, all: HTMLElement[]): boolean {
  const { type, name, checked } = element as HTMLInputElement;
  if (type !== 'radio' || !name || checked) return false;
  return (all as HTMLInputElement[]).some((other) => other.name === name && other.checked);
}

/** What Tab stops at within an element, in document order. */
export function tabbables(root: Element): HTMLElement[] {
  const all = [...root.querySelectorAll<HTMLElement>(FOCUSABLE)];
  return all.filter(
    (element) =>
      !element.matches(':disabled,[tabindex^="-"],[inert],[inert] *') &&
      (!root.contains(element.closest('details:not([open])')) ||
        element.matches('summary,summary *')) &&
      isShown(element) &&
      !isSkippedRadio(element, all),
  );
}

/** Focuses the first of the elements that can take the focus. Returns whether one did. */
export const focusFirst = (
  elements: (HTMLElement | null | undefined)[],
  options?: FocusOptions,
): boolean =>
  elements.some((element) => {
    element?.focus(options);
    return element?.contains(document.activeElement);
  });

/** Remembers an element. The result finds it again, or the copy that a swap has put in its place. */
export function bookmark(
  element: Element,
  root: () => ParentNode = () => document,
): () => HTMLElement | undefined {
  const { id, localName } = element;
  const peers = (): HTMLElement[] => [
    ...root().querySelectorAll<HTMLElement>(CSS.escape(localName)),
  ];
  const signature = (node?: Element): unknown => node?.getAttribute('name') ?? node?.textContent;
  const index = id ? -1 : peers().indexOf(element as HTMLElement);
  return () => {
    if (element.isConnected) return element as HTMLElement;
    if (id) return document.getElementById(id) ?? undefined;
    const peer = peers()[index];
    return signature(peer) === signature(element) ? peer : undefined;
  };
}

/**
 * Makes Tab go round within an element. Of several traps, the latest holds. With `strict`, focus
 * that gets out in another way is brought back. Returns what ends it.
 */
export function trapFocus(scope: Listening, root: () => HTMLElement, strict = true): () => void {
  const trap = {};
  traps.push(trap);
  const holds = (): boolean =>
    traps[traps.length - 1] === trap && (topModal()?.contains(root()) ?? true);

  // The browser knows the order best (date fields, shadow trees), so it moves the focus itself, and
  // a stop that exists only during the key press catches it at the end.
  const edge = h('span', { tabindex: '0', [PART]: '' });
  // As a part, it is not taken for content by a render that the blur sets off.
  partOwners.set(edge, undefined);
  edge.style.position = 'fixed';
  let backward = false;
  const removeEdge = (): void => {
    if (edge.parentNode) unobserved(() => edge.remove());
  };
  const enter = (): void => {
    const stops = tabbables(root()).filter((stop) => stop !== edge);
    focusFirst([...(backward ? stops.reverse() : stops), root()]);
  };

  const onKey = (event: KeyboardEvent): void => {
    if (!isTab(event) || isComposing(event) || !holds()) return;
    backward = event.shiftKey;
    const active = document.activeElement;
    const isInside = root().contains(active);
    if (isInside && active !== root()) {
      unobserved(() => root()[backward ? 'prepend' : 'append'](edge));
    } else if (isInside || strict) {
      event.preventDefault();
      enter();
    }
  };
  const onFocus = ({ target }: Event): void => {
    if (target === edge || (strict && holds() && !root().contains(target as Node))) enter();
    removeEdge();
  };

  return together(
    scope,
    () => traps.splice(traps.indexOf(trap), 1),
    removeEdge,
    scope.on(document, 'keydown', onKey, { capture: true }),
    // Again, since a menu that closes on Tab moves the focus, which takes the stop away.
    scope.on(document, 'keydown', (event) => event.defaultPrevented || onKey(event)),
    scope.on(document, 'keyup', removeEdge, { capture: true }),
    scope.on(document, 'focusin', onFocus, { capture: true }),
  );
}
