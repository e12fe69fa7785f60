import { confirmation } from '../behaviors/nav/confirm.ts';
import '../behaviors/ui/index.ts';
import { nav } from '../behaviors/ui/nav.ts';
import { isOn } from '../core/options.ts';
import { navLinks } from '../patterns/nav-links.ts';
import { defineElement, host } from './host.ts';

export class GxNav extends host(nav, {
  extras: [navLinks, confirmation],
  select: (config) => [nav, isOn(config.confirm) && confirmation],
}) {}

defineElement('gx-nav', GxNav);

declare global {
  interface HTMLElementTagNameMap {
    'gx-nav': GxNav;
  }
}
