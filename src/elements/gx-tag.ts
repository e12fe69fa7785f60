import '../behaviors/ui/index.ts';
import { tag } from '../behaviors/ui/tag.ts';
import { defineElement, host } from './host.ts';

export class GxTag extends host(tag) {}

defineElement('gx-tag', GxTag);

declare global {
  interface HTMLElementTagNameMap {
    'gx-tag': GxTag;
  }
}
