import '../behaviors/bind/index.ts';
import { nestedScope } from '../behaviors/bind/scope.ts';
import type { Data } from '../behaviors/bind/state/reactive.ts';
import { stateOf } from '../behaviors/bind/state/state.ts';
import css from '../behaviors/bind/hosts.css?inline';
import { defineElement, host } from './host.ts';

export class GxScope extends host(nestedScope, { styles: [css] }) {
  /** The live state. */
  get data(): Data {
    return stateOf(this).data;
  }
}

defineElement('gx-scope', GxScope);

declare global {
  interface HTMLElementTagNameMap {
    'gx-scope': GxScope;
  }
}
