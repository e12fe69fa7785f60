import '../behaviors/nav/index.ts';
import { sticky } from '../behaviors/nav/sticky.ts';
import css from './nav-hosts.css?inline';
import { defineElement, host } from './host.ts';

export class GxSticky extends host(sticky, { styles: [css] }) {}

defineElement('gx-sticky', GxSticky);

declare global {
  interface HTMLElementTagNameMap {
    'gx-sticky': GxSticky;
  }
}
