import css from '../behaviors/a11y/hosts.css?inline';
import '../behaviors/a11y/index.ts';
import { enhancer } from '../behaviors/a11y/enhancer.ts';
import { defineElement, host } from './host.ts';

export class GxA11y extends host(enhancer, { styles: [css] }) {}

defineElement('gx-a11y', GxA11y);

declare global {
  interface HTMLElementTagNameMap {
    'gx-a11y': GxA11y;
  }
}
