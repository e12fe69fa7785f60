import { input } from '../behaviors/ui/forms/input.ts';
import '../behaviors/ui/index.ts';
import { exposeControl } from './control.ts';
import { defineElement, host } from './host.ts';

export class GxInput extends host(input) {}

exposeControl(GxInput, ['value']);
defineElement('gx-input', GxInput);

declare global {
  interface HTMLElementTagNameMap {
    'gx-input': GxInput;
  }
}
