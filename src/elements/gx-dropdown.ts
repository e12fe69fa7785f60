import { dropdownContent } from '../behaviors/nav/dropdown-content.ts';
import '../behaviors/ui/index.ts';
import { dropdown } from '../behaviors/ui/dropdown.ts';
import { defineElement, host } from './host.ts';
import { reflectOpen } from './reflect-open.ts';

export class GxDropdown extends host(dropdown, {
  methods: ['show', 'hide', 'toggle', 'isOpen'],
  extras: [dropdownContent],
  select: (config) => [dropdown, !!(config.src ?? config.href) && dropdownContent],
}) {}

reflectOpen(GxDropdown);
defineElement('gx-dropdown', GxDropdown);

declare global {
  interface HTMLElementTagNameMap {
    'gx-dropdown': GxDropdown;
  }
}
