import '../behaviors/ui/index.ts';
import { popover } from '../behaviors/ui/popover.ts';
import { defineElement, host } from './host.ts';
import { reflectOpen } from './reflect-open.ts';

export class GxPopover extends host(popover, { methods: ['show', 'hide', 'toggle', 'isOpen'] }) {}

reflectOpen(GxPopover);
defineElement('gx-popover', GxPopover);

declare global {
  interface HTMLElementTagNameMap {
    'gx-popover': GxPopover;
  }
}
