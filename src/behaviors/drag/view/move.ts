import type { Zone } from '../board.ts';
import { listOf, rowsOf } from '../rows.ts';

/** Moves a node and keeps the focus in it; where the browser can, its frames and scrolling too. */
export function moveNode(node: Element, parent: Element, next: Node | null): void {
  if (node === next || (node.parentNode === parent && node.nextSibling === next)) return;
  const focused = document.activeElement as HTMLElement;
  if ('moveBefore' in parent && node.isConnected) parent.moveBefore(node, next);
  else (parent as Node).insertBefore(node, next);
  if (node.contains(focused)) focused.focus({ preventScroll: true });
}

/** Puts a node at an index among a zone's rows, of which `row` is not counted. */
export function insertAt(node: Element, zone: Zone, index: number, row = node): void {
  const rows = rowsOf(zone, row);
  const last = rows[rows.length - 1];
  moveNode(node, listOf(zone), rows[index] ?? last?.nextSibling ?? null);
}
