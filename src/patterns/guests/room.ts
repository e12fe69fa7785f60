import { unobserved } from '../../core/observer.ts';
import type { Scope } from '../../core/scope.ts';
import { shared } from '../../core/shared.ts';
import { moveNode } from '../move.ts';
import { setTopLayer } from '../top-layer.ts';

/** A tag of its own, so that a morph never takes it for one of the server's elements. */
export const ROOM = 'ux-guests';

/** By guest, the comment that holds its place in the page. */
const homes = shared('guestHomes', () => new Map<Element, Comment>());
/** The parents that guests were taken from. */
const parents = shared('guestParents', () => new Set<Node>());

/** A library removes its popup from the parent that it gave it, which would throw while it is away. */
function answerForGuests(parent: Node): void {
  parents.add(parent);
  parent.removeChild = <Child extends Node>(child: Child): Child => {
    const from = child instanceof Element && homes.has(child) ? child.parentNode : null;
    Node.prototype.removeChild.call(from ?? parent, child);
    return child;
  };
}

/** Forgets the guests that their libraries have removed or put elsewhere. */
export function forgetDeparted(): void {
  homes.forEach((home, guest) => {
    if (guest.parentElement?.localName === ROOM) return;
    home.remove();
    homes.delete(guest);
  });
  if (homes.size) return;
  for (const parent of parents) Reflect.deleteProperty(parent, 'removeChild');
  parents.clear();
}

export function admit(room: Element, guest: Element): void {
  if (!homes.has(guest)) {
    const home = document.createComment('');
    guest.before(home);
    homes.set(guest, home);
    answerForGuests(home.parentNode!);
  }
  moveNode(guest, room, null);
}

export function sendHome(room: Element): void {
  for (const guest of [...room.children]) {
    const home = homes.get(guest);
    // What swapped its place away would have taken the guest too.
    if (home?.isConnected) moveNode(guest, home.parentNode!, home);
    else guest.remove();
  }
  forgetDeparted();
}

/** The box in the viewport that the body's absolutely positioned children are measured from. */
function pageOrigin(): Record<'left' | 'top' | 'width' | 'height', number> {
  const { body, documentElement: root } = document;
  const box = [body, root].find((each) => getComputedStyle(each).position !== 'static');
  const { left, top } = box?.getBoundingClientRect() ?? { left: -scrollX, top: -scrollY };
  const { clientWidth: width, clientHeight: height } = box ?? root;
  return { left: left + (box?.clientLeft ?? 0), top: top + (box?.clientTop ?? 0), width, height };
}

/** Lays the room over the page's origin, so that the coordinates a library gave still hold in it. */
export function placeRoom(scope: Pick<Scope, 'attr' | 'style'>, room: HTMLElement): void {
  const box = pageOrigin();
  unobserved(() => {
    // In the top layer it scrolls with the page by itself. Elsewhere only a fixed box is not clipped.
    const isLifted = 'showPopover' in room;
    if (isLifted) Object.assign(box, { left: box.left + scrollX, top: box.top + scrollY });
    scope.style(room, 'position', isLifted ? 'absolute' : 'fixed');
    for (const [name, pixels] of Object.entries(box)) scope.style(room, name, `${pixels}px`);
    setTopLayer(scope, room, true);
  });
}
