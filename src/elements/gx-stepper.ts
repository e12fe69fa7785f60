import '../behaviors/ui/index.ts';
import { stepper } from '../behaviors/ui/stepper.ts';
import { defineElement, host } from './host.ts';

export class GxStepper extends host(stepper, { methods: ['select', 'next', 'previous'] }) {}

defineElement('gx-stepper', GxStepper);

declare global {
  interface HTMLElementTagNameMap {
    'gx-stepper': GxStepper;
  }
}
