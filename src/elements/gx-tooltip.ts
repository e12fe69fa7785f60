import '../behaviors/ui/index.ts';
import { tooltip } from '../behaviors/ui/tooltip.ts';
import { defineElement, host } from './host.ts';

export class GxTooltip extends host(tooltip, { methods: ['show', 'hide', 'toggle', 'isOpen'] }) {}

defineElement('gx-tooltip', GxTooltip);

declare global {
  interface HTMLElementTagNameMap {
    'gx-tooltip': GxTooltip;
  }
}
