import { draggable } from '../behaviors/drag/draggable.ts';
import '../behaviors/drag/index.ts';
import { listItemRole } from '../behaviors/drag/list-role.ts';
import { defineElement, host } from './host.ts';

/** An item that mouse, touch and keyboard can move. */
export class GxDraggable extends host(draggable, {
  methods: ['startKeyboardDrag'],
  extras: [listItemRole],
}) {}

defineElement('gx-draggable', GxDraggable);

declare global {
  interface HTMLElementTagNameMap {
    'gx-draggable': GxDraggable;
  }
}
