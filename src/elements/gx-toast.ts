import '../behaviors/ui/index.ts';
import { toast } from '../behaviors/ui/toast.ts';
import { defineElement, host } from './host.ts';
import { reflectOpen } from './reflect-open.ts';

export class GxToast extends host(toast, { methods: ['show', 'hide', 'toggle', 'isOpen'] }) {}

reflectOpen(GxToast);
defineElement('gx-toast', GxToast);

declare global {
  interface HTMLElementTagNameMap {
    'gx-toast': GxToast;
  }
}
