import { messages } from '../../../core/messages.ts';
import { announce } from '../../../patterns/announcer.ts';
import { handlesOf, itemAt, type Item } from '../board.ts';
import { rowsOf } from '../rows.ts';
import type { Drag } from './drag.ts';

const MAX_NAME_LENGTH = 80;

const message = messages('dx', {
  hint: 'Press Space to move this item.',
  pickedUp:
    'Picked up {item}, {place}. Arrow keys move it, Tab changes zone, Space drops it, Escape cancels.',
  moved: '{item} moved, {place}.',
  refused: '{item} cannot move there.',
  pinned: '{item} cannot be moved while its table is sorted.',
  dropped: 'Dropped {item}, {place}.',
  notDropped: '{item} was released, and no zone took it.',
  cancelled: 'Cancelled. {item} is back where it was.',
  inList: 'position {position} of {count} in {zone}',
  inZone: 'over {zone}',
  inSorted: 'in a sorted table',
  atOffset: '{x} across and {y} down',
  zone: 'the drop zone',
});

export type Step =
  'pickedUp' | 'moved' | 'refused' | 'pinned' | 'dropped' | 'notDropped' | 'cancelled';

function labelOf(element: Element): string | null | undefined {
  const ids = element.getAttribute('aria-labelledby')?.split(/\s+/);
  const labels = ids?.map((id) => document.getElementById(id)?.textContent).join(' ');
  return labels?.trim() || element.getAttribute('aria-label') || element.getAttribute('alt');
}

function placeOf(drag: Drag): string {
  const { zone, index } = drag;
  if (!zone && drag.isPinned()) return message('inSorted');
  if (!zone) {
    return message('atOffset', { x: Math.round(drag.offset.x), y: Math.round(drag.offset.y) });
  }
  const name = labelOf(zone.element) || zone.options.name || zone.options.dropZone;
  return message(index < 0 ? 'inZone' : 'inList', {
    zone: name || message('zone'),
    position: index + 1,
    count: rowsOf(zone, drag.row).length + 1,
  });
}

export function say(drag: Drag, step: Step): void {
  const { element } = drag.item;
  const text = (element.innerText || element.textContent).trim();
  const name = labelOf(element) || text || element.querySelector('img')?.alt || '';
  const item = name.replace(/\s+/g, ' ').trim().slice(0, MAX_NAME_LENGTH);
  announce(message(step, { item, place: placeOf(drag) }), { urgent: true });
}

/** Describes the item that has the keyboard's focus, which spares all the others an attribute. */
export function offerHint(item: Item, target: HTMLElement): void {
  const isGrip = target === item.element || handlesOf(item).includes(target);
  if (!isGrip || item.options.disabled || itemAt(document.activeElement) !== item) return;
  if (target.matches(':active')) return;
  item.attr(target, 'aria-description', message('hint'), 'fill');
  item.on(target, 'blur', () => item.attr(target, 'aria-description', undefined), { once: true });
}
