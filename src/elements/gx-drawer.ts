import '../behaviors/ui/index.ts';
import { drawer } from '../behaviors/ui/drawer.ts';
import { defineElement, host } from './host.ts';
import { reflectOpen } from './reflect-open.ts';

export class GxDrawer extends host(drawer, { methods: ['show', 'hide', 'toggle', 'isOpen'] }) {}

reflectOpen(GxDrawer);
defineElement('gx-drawer', GxDrawer);

declare global {
  interface HTMLElementTagNameMap {
    'gx-drawer': GxDrawer;
  }
}
