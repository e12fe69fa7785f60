import { card } from '../behaviors/ui/card.ts';
import '../behaviors/ui/index.ts';
import { defineElement, host } from './host.ts';

export class GxCard extends host(card) {}

defineElement('gx-card', GxCard);

declare global {
  interface HTMLElementTagNameMap {
    'gx-card': GxCard;
  }
}
