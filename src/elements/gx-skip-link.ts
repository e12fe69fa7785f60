import '../behaviors/a11y/index.ts';
import { skipLink } from '../behaviors/a11y/skip-link.ts';
import { targetOf } from '../behaviors/a11y/wrapped.ts';
import { defineElement, host } from './host.ts';

export class GxSkipLink extends host(skipLink, {
  target: (element): Element | null => targetOf(element, 'skipLink'),
}) {}

defineElement('gx-skip-link', GxSkipLink);

declare global {
  interface HTMLElementTagNameMap {
    'gx-skip-link': GxSkipLink;
  }
}
