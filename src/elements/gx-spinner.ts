import '../behaviors/ui/index.ts';
import { spinner } from '../behaviors/ui/spinner.ts';
import { defineElement, host } from './host.ts';

export class GxSpinner extends host(spinner) {}

defineElement('gx-spinner', GxSpinner);

declare global {
  interface HTMLElementTagNameMap {
    'gx-spinner': GxSpinner;
  }
}
