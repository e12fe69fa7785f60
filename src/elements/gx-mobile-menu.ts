import '../behaviors/nav/index.ts';
import { mobileMenu } from '../behaviors/nav/mobile-menu.ts';
import css from './nav-hosts.css?inline';
import { defineElement, host } from './host.ts';

export class GxMobileMenu extends host(mobileMenu, {
  methods: ['show', 'hide', 'toggle', 'isOpen'],
  styles: [css],
}) {}

defineElement('gx-mobile-menu', GxMobileMenu);

declare global {
  interface HTMLElementTagNameMap {
    'gx-mobile-menu': GxMobileMenu;
  }
}
