import { toggleSwitch } from '../behaviors/ui/forms/toggles.ts';
import '../behaviors/ui/index.ts';
import { exposeControl } from './control.ts';
import { defineElement, host } from './host.ts';

export class GxSwitch extends host(toggleSwitch) {}

exposeControl(GxSwitch, ['value', 'checked']);
defineElement('gx-switch', GxSwitch);

declare global {
  interface HTMLElementTagNameMap {
    'gx-switch': GxSwitch;
  }
}
