import '../behaviors/a11y/index.ts';
import { srOnly } from '../behaviors/a11y/sr-only.ts';
import { defineElement, host } from './host.ts';

export class GxSrOnly extends host(srOnly) {}

defineElement('gx-sr-only', GxSrOnly);

declare global {
  interface HTMLElementTagNameMap {
    'gx-sr-only': GxSrOnly;
  }
}
