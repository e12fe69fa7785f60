import css from '../behaviors/a11y/hosts.css?inline';
import '../behaviors/a11y/index.ts';
import { live } from '../behaviors/a11y/live.ts';
import { defineElement, host } from './host.ts';

export class GxLive extends host(live, { styles: [css] }) {}

defineElement('gx-live', GxLive);

declare global {
  interface HTMLElementTagNameMap {
    'gx-live': GxLive;
  }
}
