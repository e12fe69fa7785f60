import { alert } from '../behaviors/ui/alert.ts';
import '../behaviors/ui/index.ts';
import { defineElement, host } from './host.ts';

export class GxAlert extends host(alert, { methods: ['show', 'hide', 'toggle', 'isOpen'] }) {}

defineElement('gx-alert', GxAlert);

declare global {
  interface HTMLElementTagNameMap {
    'gx-alert': GxAlert;
  }
}
