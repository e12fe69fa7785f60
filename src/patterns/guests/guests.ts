// Other libraries append their popups to the body, where a modal makes them inert and covers them.
// While an overlay is open, they are its guests: they live in a room within it.
import { behavior } from '../../core/behavior.ts';
import { parentOf } from '../../core/built-in.ts';
import { claim } from '../../core/instances.ts';
import { PART, type Scope } from '../../core/scope.ts';
import { shared } from '../../core/shared.ts';
import { isShown, uniqueId } from '../dom.ts';
import { focusFirst, tabbables } from '../focus-trap.ts';
import { setTopLayer } from '../top-layer.ts';
import { guestEvents, layers } from '../top-modal.ts';
import css from './guests.css?inline';
import { isPopupFor, KNOWN_POPUPS, surfaceIn, takesRoom } from './recognize.ts';
import { admit, forgetDeparted, placeRoom, ROOM, sendHome } from './room.ts';

export interface Host {
  element(): HTMLElement | undefined;
  /** A selector of more elements to take in. */
  allow?(): string | undefined;
}

/** How long after a key or a press a popup still counts as the answer to it. */
const ANSWER_MS = 1500;
const OURS = `script,style,link,template,dialog,[${PART}],[gx-ui],[gx-modal]`;
const CAPTURE = { capture: true };

/** From bottom to top. The top one takes the guests. */
const hosts = shared('guestHosts', (): Host[] => []);

export const isInGuest = (node: Element | null): boolean => !!node?.closest(ROOM);

/** The element around a node that is a child of the body, or a guest. */
function outermost(node: Node): Element | undefined {
  let element = node instanceof Element ? node : parentOf(node);
  for (let parent; element && (parent = parentOf(element)); element = parent) {
    if (parent === document.body || parent.localName === ROOM) return element;
  }
  return undefined;
}

const everyOutermost = (): Element[] => [...document.querySelectorAll(`body>*,${ROOM}>*`)];

/** Its own attempt to take the focus came while it was inert. */
function giveFocus(guest: Element): void {
  if (guest.contains(document.activeElement)) return;
  const dialog = '[aria-modal=true],[role=alertdialog]';
  const isDialog = guest.matches(dialog) || [...guest.querySelectorAll(dialog)].some(isShown);
  const stops = tabbables(guest).filter((stop) => isDialog || stop.matches('[type=search]'));
  focusFirst(stops, { preventScroll: true });
}

function receiveGuests(scope: Scope, host: Host): void {
  const room = document.createElement(ROOM);
  const allowed = (): Element[] =>
    hosts.flatMap((each) => {
      const selector = each.allow?.();
      return selector ? [...document.querySelectorAll(selector)] : [];
    });
  /** What was on screen before the overlay opened belongs to the page behind. */
  const behind = new Set(everyOutermost().filter(surfaceIn));
  let use: { control: Element; at: number } | undefined;
  /** A guest has had an Escape or an outside press, and has not stirred since. */
  let wasUnheeded = false;
  let isFirst = true;

  function isGuest(element: Element): boolean {
    if (element.matches(OURS) || takesRoom(element)) return false;
    const surface = surfaceIn(element);
    if (!surface) behind.delete(element);
    if (behind.has(element)) return false;
    // Known ones come while still hidden, so that they can take the focus as they open. But a move
    // may empty a frame, which is not done to one that is perhaps never used here.
    if (element.matches(KNOWN_POPUPS)) return !!surface || !element.querySelector('iframe');
    // A dialog in a wrapper looks after itself, and a move would end its being modal.
    if (!surface || !use || surface.closest(OURS)) return false;
    return performance.now() - use.at < ANSWER_MS && isPopupFor(use.control, element, surface);
  }

  /** A popup that is wrapped in an element of no size is placed from that. */
  function withWrapper(element: Element): Element {
    const outer = outermost(element) ?? element;
    const isWrapper = outer.parentElement?.localName === ROOM || !outer.clientHeight;
    return isWrapper && !outer.contains(host.element() ?? null) ? outer : element;
  }

  function openRoom(overlay: HTMLElement): void {
    scope.part('guests', () => room, 'beforeend', overlay);
    placeRoom(scope, room);
  }

  function takeIn(changed: Iterable<Element | undefined>): void {
    const overlay = host.element();
    if (hosts[hosts.length - 1] !== host || !overlay?.isConnected) return;
    const isOutside = (element?: Element): element is Element =>
      !!element?.isConnected && !overlay.contains(element) && !element.contains(overlay);
    forgetDeparted();
    const arrivals = new Set([
      ...[...changed].filter(isOutside).filter(isGuest),
      ...allowed().filter(isOutside).map(withWrapper),
    ]);
    if (arrivals.size || room.firstChild) openRoom(overlay);
    // A move may fire `focusin`, and so have brought the rest in already.
    for (const guest of arrivals) if (!room.contains(guest)) admit(room, guest);
    if (arrivals.size) wasUnheeded = false;
    for (const guest of arrivals) if (!behind.has(guest)) giveFocus(guest);
    // A guest that is a dialog has hidden the rest of the body from screen readers, and now itself.
    if (arrivals.size) outermost(overlay)?.removeAttribute('aria-hidden');
  }

  const isOpen = (guest: Element): boolean => {
    const surface = surfaceIn(guest);
    if (!surface || guest.contains(document.activeElement)) return !!surface;
    return !behind.has(guest) && !surface.matches('[role=tooltip],[data-tippy-root]');
  };

  /** An open guest has the first Escape or outside press. If it ignores that, the next is ours. */
  function offer(event: Event): void {
    const isTop = layers[layers.length - 1]?.element() === host.element();
    if (!isTop || wasUnheeded || ![...room.children].some(isOpen)) return;
    guestEvents.add(event);
    wasUnheeded = true;
  }

  function noteUse({ target }: Event): void {
    if (!(target instanceof Element) || !host.element()?.contains(target)) return;
    use = { control: target, at: performance.now() };
  }

  for (const type of ['pointerdown', 'click', 'keydown', 'focus'])
    scope.on(window, type, noteUse, CAPTURE);
  scope.on(window, 'keydown', (event) => event.key === 'Escape' && offer(event), CAPTURE);
  scope.on(
    window,
    'pointerdown',
    (event) => {
      const { target } = event;
      const isWithin = target instanceof Node && host.element()?.contains(target);
      if (!isWithin || target === host.element()) offer(event);
    },
    CAPTURE,
  );
  // Where nothing is inert, a new popup takes the focus at once, and must be in before a trap sees it.
  scope.on(
    window,
    'focusin',
    ({ target }) => target instanceof Element && takeIn([outermost(target)]),
    CAPTURE,
  );
  for (const type of ['scroll', 'resize'])
    scope.on(window, type, () => room.isConnected && placeRoom(scope, room));
  scope.cleanup(() => sendHome(room));

  scope.render((records) => {
    const overlay = host.element();
    const changed = new Set<Element | undefined>(isFirst ? everyOutermost() : []);
    isFirst = false;
    for (const { target, addedNodes, attributeName } of records) {
      if (room.contains(target)) wasUnheeded = false;
      // A dialog that is shown again comes out on top of its room.
      if (target === overlay && attributeName === 'open') setTopLayer(scope, room, false);
      for (const node of target === document.body ? addedNodes : [target])
        changed.add(outermost(node));
    }
    takeIn(changed);
  });
}

/** Makes other libraries' popups work in an open overlay. Returns what sends them home. */
export function hostGuests(scope: Pick<Scope, 'cleanup'>, host: Host): () => void {
  // It runs on the root, which hears of every change without a render of the overlay for each.
  const root = document.documentElement;
  const receiver = behavior({
    name: `guests-${uniqueId()}`,
    prefix: 'ux',
    options: {},
    styles: [css],
    connect: (own) => receiveGuests(own, host),
  });
  hosts.push(host);
  claim(root, receiver, [receiver]);
  return scope.cleanup(() => {
    hosts.splice(hosts.indexOf(host), 1);
    claim(root, receiver, []);
  });
}
