import { badge } from '../behaviors/ui/badge.ts';
import '../behaviors/ui/index.ts';
import { defineElement, host } from './host.ts';

export class GxBadge extends host(badge) {}

defineElement('gx-badge', GxBadge);

declare global {
  interface HTMLElementTagNameMap {
    'gx-badge': GxBadge;
  }
}
