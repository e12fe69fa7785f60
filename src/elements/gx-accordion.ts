import '../behaviors/ui/index.ts';
import { accordion } from '../behaviors/ui/accordion.ts';
import { defineElement, host } from './host.ts';

export class GxAccordion extends host(accordion, {
  methods: ['show', 'hide', 'toggle', 'isOpen'],
}) {}

defineElement('gx-accordion', GxAccordion);

declare global {
  interface HTMLElementTagNameMap {
    'gx-accordion': GxAccordion;
  }
}
