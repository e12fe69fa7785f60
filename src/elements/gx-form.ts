import { form } from '../behaviors/bind/form/index.ts';
import '../behaviors/bind/index.ts';
import css from '../behaviors/bind/hosts.css?inline';
import { defineElement, host } from './host.ts';

/** Validates the `<form>` that it wraps, shows what is wrong, and keeps `formState` in the data. */
export class GxForm extends host(form, {
  target: (element): Element | null => element.querySelector('form'),
  methods: ['validate', 'setErrors'],
  styles: [css],
}) {}

defineElement('gx-form', GxForm);

declare global {
  interface HTMLElementTagNameMap {
    'gx-form': GxForm;
  }
}
