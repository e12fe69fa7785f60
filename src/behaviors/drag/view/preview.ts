import type { Scope } from '../../../core/scope.ts';
import { h } from '../../../patterns/dom.ts';
import { lookalikeOf } from './lookalike.ts';

/** Adds the copy of an item that follows the pointer, above everything else. */
export function showPreview(scope: Scope, row: HTMLElement, box: DOMRect): HTMLElement {
  const copy = lookalikeOf(row);
  const { display, borderRadius } = getComputedStyle(row);
  Object.assign(copy.style, {
    position: 'relative',
    inset: 'auto',
    margin: '0',
    boxSizing: 'border-box',
    width: box.width + 'px',
    height: box.height + 'px',
    display: { 'table-row': 'table', inline: 'block' }[display] ?? display,
  });

  const preview = h('div', { class: 'dx-ghost', 'data-dx-preview': '', popover: 'manual' }, copy);
  Object.assign(preview.style, { left: box.x + 'px', top: box.y + 'px', borderRadius });
  scope.part('preview', () => preview, 'beforeend', row.closest('dialog') ?? document.body);
  // The top layer is clear of the page's stacking, clipping and transforms.
  if ('showPopover' in preview) preview.showPopover();
  return preview;
}
