import { button } from '../behaviors/ui/button.ts';
import '../behaviors/ui/index.ts';
import { defineElement, host } from './host.ts';

/** Styles the button or link that it wraps. With only text in it, it is a button itself. */
export class GxButton extends host(button, {
  target: (element): Element =>
    element.querySelector('button,a,input:not([type=hidden])') ?? element,
}) {}

defineElement('gx-button', GxButton);

declare global {
  interface HTMLElementTagNameMap {
    'gx-button': GxButton;
  }
}
