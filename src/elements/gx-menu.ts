import '../behaviors/ui/index.ts';
import { menu } from '../behaviors/ui/menu.ts';
import { defineElement, host } from './host.ts';

export class GxMenu extends host(menu) {}

defineElement('gx-menu', GxMenu);

declare global {
  interface HTMLElementTagNameMap {
    'gx-menu': GxMenu;
  }
}
