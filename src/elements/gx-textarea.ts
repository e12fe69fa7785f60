import { textarea } from '../behaviors/ui/forms/textarea.ts';
import '../behaviors/ui/index.ts';
import { exposeControl } from './control.ts';
import { defineElement, host } from './host.ts';

export class GxTextarea extends host(textarea) {}

exposeControl(GxTextarea, ['value']);
defineElement('gx-textarea', GxTextarea);

declare global {
  interface HTMLElementTagNameMap {
    'gx-textarea': GxTextarea;
  }
}
