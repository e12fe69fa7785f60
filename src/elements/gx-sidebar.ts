import '../behaviors/ui/index.ts';
import { sidebar } from '../behaviors/ui/sidebar.ts';
import { navLinks as shared } from '../patterns/nav-links.ts';
import { defineElement, host } from './host.ts';

export class GxSidebar extends host(sidebar, {
  methods: ['show', 'hide', 'toggle', 'isOpen'],
  extras: [shared],
  select: () => [sidebar],
}) {}

defineElement('gx-sidebar', GxSidebar);

declare global {
  interface HTMLElementTagNameMap {
    'gx-sidebar': GxSidebar;
  }
}
