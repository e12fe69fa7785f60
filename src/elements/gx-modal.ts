import '../behaviors/ui/index.ts';
import { modal } from '../behaviors/ui/modal.ts';
import { defineElement, host } from './host.ts';
import { reflectOpen } from './reflect-open.ts';

export class GxModal extends host(modal, { methods: ['show', 'hide', 'toggle', 'isOpen'] }) {}

reflectOpen(GxModal);
defineElement('gx-modal', GxModal);

declare global {
  interface HTMLElementTagNameMap {
    'gx-modal': GxModal;
  }
}
