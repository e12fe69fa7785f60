import type { Scope } from '../../../core/scope.ts';
import { board, items, type Item } from '../board.ts';
import { itemIn, rowsOf } from '../rows.ts';
import type { Drag } from './drag.ts';

/** How long a framework or a server may take to render a drop. */
const RENDER_MS = 3000;

/** What stands for an item that was rendered anew: the one with its id, or else in its place. */
function successorOf({ item, zone, index }: Drag): Item | undefined {
  const row = zone && rowsOf(zone)[index];
  return (
    items.get(document.getElementById(item.element.getAttribute('id') ?? '')) ??
    (row && itemIn(row))
  );
}

/** Whoever renders a drop may move, morph or replace the row. This gives it the focus back. */
export function keepFocus(scope: Scope, drag: Drag): void {
  const { pressedAt } = board;

  function check(deadline: number): void {
    const item = items.get(drag.item.element) ?? successorOf(drag);
    if (!item || board.lift || board.pressedAt !== pressedAt) return;
    if (document.activeElement === document.body) item.element.focus({ preventScroll: true });
    if (item.element.contains(document.activeElement)) checkUntil(deadline);
  }
  function checkUntil(deadline: number): void {
    if (performance.now() < deadline) requestAnimationFrame(() => check(deadline));
  }
  scope.cleanup(() => checkUntil(performance.now() + RENDER_MS));
}
