import { combobox } from '../behaviors/ui/combobox/combobox.ts';
import '../behaviors/ui/index.ts';
import { exposeControl } from './control.ts';
import { defineElement, host } from './host.ts';

export class GxCombobox extends host(combobox, { methods: ['show', 'hide', 'toggle', 'isOpen'] }) {}

exposeControl(GxCombobox, ['value']);
defineElement('gx-combobox', GxCombobox);

declare global {
  interface HTMLElementTagNameMap {
    'gx-combobox': GxCombobox;
  }
}
