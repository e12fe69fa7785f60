import { board, handlesOf, itemAt, items, type Item } from './board.ts';
import { Lift } from './lift.ts';
import { withView } from './lazy-view.ts';

const FIELDS = 'input,textarea,select,[contenteditable]';
const PICK_UP = /^( |Enter)$/;
const STEERING = /^( |Enter|Escape|Tab|Home|End|Arrow.+)$/;

/** Picks an item up, as Space does. False when it is no item, or may not be dragged now. */
export function startKeyboardDrag(element: Element): boolean {
  const item = items.get(element);
  if (!item || board.lift) return false;
  if (!handlesOf(item).includes(document.activeElement!)) item.element.focus();
  const { x, y, width, height } = element.getBoundingClientRect();
  const lift = new Lift(item, { x: x + width / 2, y: y + height / 2 }, true);
  if (!lift.start()) return false;
  withView(({ followKey }) => followKey(lift));
  return true;
}

function picksUp(item: Item, key: string, target: Element): boolean {
  if (target !== item.element) return handlesOf(item).includes(target);
  // An item that is a link or a button keeps Enter for its own action.
  return !target.matches(key === ' ' ? FIELDS : FIELDS + ',[href],button');
}

export function onKeyDown(event: KeyboardEvent): void {
  const { lift } = board;
  const { target, shiftKey } = event;
  // WebKit on Linux has no `key` for Shift+Tab.
  const key = event.code === 'Tab' ? 'Tab' : event.key;
  if (event.isComposing || event.altKey || event.ctrlKey || event.metaKey) return;
  // A key that is held down must not drop what it has just picked up.
  const isHeld = event.repeat && PICK_UP.test(key);
  if (!lift) {
    const item = PICK_UP.test(key) && itemAt(target);
    if (!item || !picksUp(item, key, target as Element)) return;
    if (!isHeld && !startKeyboardDrag(item.element)) return;
  } else if (lift.byKeyboard && STEERING.test(key)) {
    if (!isHeld) withView(({ followKey }) => followKey(lift, key, shiftKey));
  } else if (key === 'Escape') lift.cancel();
  else return;
  // Escape must not also close the dialog around the list, nor Tab reach its focus trap.
  event.preventDefault();
  event.stopPropagation();
}
