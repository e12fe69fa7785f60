import type { Scope } from '../../../core/scope.ts';
import { h } from '../../../patterns/dom.ts';
import { boxOf, centerOf, scaleOf } from './geometry.ts';
import { lookalikeOf } from './lookalike.ts';

export interface Preview {
  node: HTMLElement;
  /** By pixels of the viewport, from where the item was picked up. */
  move(x: number, y: number): void;
}

/** Adds the copy of an item that follows the pointer, above everything else. */
export function showPreview(scope: Scope, row: HTMLElement, box: DOMRect, scale: number): Preview {
  const copy = lookalikeOf(row);
  const { display, borderRadius } = getComputedStyle(row);
  Object.assign(copy.style, {
    position: 'relative',
    inset: 'auto',
    margin: '0',
    minWidth: '0',
    maxWidth: 'none',
    display: { 'table-row': 'table', inline: 'block' }[display] ?? display,
  });

  const node = h('div', { class: 'dx-ghost', 'data-dx-preview': '', popover: 'manual' }, copy);
  scope.part('preview', () => node, 'beforeend', row.closest('dialog') ?? document.body);
  // The top layer is clear of the page's stacking, clipping and transforms, but not of its zoom.
  if ('showPopover' in node) node.showPopover();
  const zoom = scaleOf(node);
  const [from, to] = [centerOf(boxOf(node)), centerOf(box)];
  const [left, top] = [(to.x - from.x) / zoom + 'px', (to.y - from.y) / zoom + 'px'];
  Object.assign(node.style, { left, top, borderRadius });

  function move(x: number, y: number): void {
    node.style.transform = `translate(${Math.round(x / zoom)}px,${Math.round(y / zoom)}px) scale(${scale / zoom})`;
  }
  move(0, 0);
  return { node, move };
}
