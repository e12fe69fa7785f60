import '../behaviors/nav/index.ts';
import { scrollSpy } from '../behaviors/nav/scroll-spy.ts';
import css from './nav-hosts.css?inline';
import { defineElement, host } from './host.ts';

export class GxScrollSpy extends host(scrollSpy, { styles: [css] }) {}

defineElement('gx-scroll-spy', GxScrollSpy);

declare global {
  interface HTMLElementTagNameMap {
    'gx-scroll-spy': GxScrollSpy;
  }
}
