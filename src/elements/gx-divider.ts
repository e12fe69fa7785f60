import { divider } from '../behaviors/ui/divider.ts';
import '../behaviors/ui/index.ts';
import { defineElement, host } from './host.ts';

export class GxDivider extends host(divider) {}

defineElement('gx-divider', GxDivider);

declare global {
  interface HTMLElementTagNameMap {
    'gx-divider': GxDivider;
  }
}
