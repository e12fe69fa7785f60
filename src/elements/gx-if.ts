import { condition } from '../behaviors/bind/if.ts';
import '../behaviors/bind/index.ts';
import { defineElement, host } from './host.ts';

export class GxIf extends host(condition) {}

defineElement('gx-if', GxIf);

declare global {
  interface HTMLElementTagNameMap {
    'gx-if': GxIf;
  }
}
