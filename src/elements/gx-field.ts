import css from '../behaviors/a11y/hosts.css?inline';
import '../behaviors/a11y/index.ts';
import { field } from '../behaviors/a11y/field.ts';
import { defineElement, host } from './host.ts';

export class GxField extends host(field, { styles: [css] }) {}

defineElement('gx-field', GxField);

declare global {
  interface HTMLElementTagNameMap {
    'gx-field': GxField;
  }
}
