import { dropZone } from '../behaviors/drag/drop-zone.ts';
import '../behaviors/drag/index.ts';
import { listRole } from '../behaviors/drag/list-role.ts';
import { zoneField } from '../behaviors/drag/zone-field.ts';
import { defineElement, host } from './host.ts';

/** A place where items can be dropped and sorted. It holds them, or wraps their list or table. */
export class GxDragZone extends host(dropZone, { extras: [zoneField, listRole] }) {}

defineElement('gx-drag-zone', GxDragZone);

declare global {
  interface HTMLElementTagNameMap {
    'gx-drag-zone': GxDragZone;
  }
}
