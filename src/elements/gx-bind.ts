import { bind } from '../behaviors/bind/bind.ts';
import { computed } from '../behaviors/bind/computed.ts';
import '../behaviors/bind/index.ts';
import { defineElement, host } from './host.ts';

/** Shows a value from the state as its text. With `computed`, it also works that value out. */
export class GxBind extends host(bind, {
  extras: [computed],
  select: (config) => ['computed' in config && computed, bind],
}) {}

defineElement('gx-bind', GxBind);

declare global {
  interface HTMLElementTagNameMap {
    'gx-bind': GxBind;
  }
}
