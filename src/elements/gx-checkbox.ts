import { checkbox } from '../behaviors/ui/forms/toggles.ts';
import '../behaviors/ui/index.ts';
import { exposeControl } from './control.ts';
import { defineElement, host } from './host.ts';

export class GxCheckbox extends host(checkbox) {}

exposeControl(GxCheckbox, ['value', 'checked']);
defineElement('gx-checkbox', GxCheckbox);

declare global {
  interface HTMLElementTagNameMap {
    'gx-checkbox': GxCheckbox;
  }
}
