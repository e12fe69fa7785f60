import '../behaviors/smart/index.ts';
import { smart } from '../behaviors/smart/smart.ts';
import { defineElement, host } from './host.ts';

export class GxSmart extends host(smart) {}

defineElement('gx-smart', GxSmart);

declare global {
  interface HTMLElementTagNameMap {
    'gx-smart': GxSmart;
  }
}
