import { select } from '../behaviors/ui/forms/select.ts';
import '../behaviors/ui/index.ts';
import { exposeControl } from './control.ts';
import { defineElement, host } from './host.ts';

export class GxSelect extends host(select) {}

exposeControl(GxSelect, ['value']);
defineElement('gx-select', GxSelect);

declare global {
  interface HTMLElementTagNameMap {
    'gx-select': GxSelect;
  }
}
