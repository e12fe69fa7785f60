import { include } from '../behaviors/include/include.ts';
import '../behaviors/include/index.ts';
import { defineElement, host } from './host.ts';

export class GxInclude extends host(include, { methods: ['reload'] }) {}

defineElement('gx-include', GxInclude);

declare global {
  interface HTMLElementTagNameMap {
    'gx-include': GxInclude;
  }
}
