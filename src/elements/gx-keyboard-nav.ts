import css from '../behaviors/a11y/hosts.css?inline';
import '../behaviors/a11y/index.ts';
import { keyboardNav } from '../behaviors/a11y/keyboard-nav.ts';
import { targetOf } from '../behaviors/a11y/wrapped.ts';
import { defineElement, host } from './host.ts';

export class GxKeyboardNav extends host(keyboardNav, {
  target: (element): Element | null => targetOf(element, 'keyboardNav'),
  methods: ['getSelected'],
  styles: [css],
}) {}

defineElement('gx-keyboard-nav', GxKeyboardNav);

declare global {
  interface HTMLElementTagNameMap {
    'gx-keyboard-nav': GxKeyboardNav;
  }
}
