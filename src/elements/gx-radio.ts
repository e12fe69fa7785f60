import { radio } from '../behaviors/ui/forms/toggles.ts';
import '../behaviors/ui/index.ts';
import { exposeControl } from './control.ts';
import { defineElement, host } from './host.ts';

export class GxRadio extends host(radio) {}

exposeControl(GxRadio, ['value', 'checked']);
defineElement('gx-radio', GxRadio);

declare global {
  interface HTMLElementTagNameMap {
    'gx-radio': GxRadio;
  }
}
