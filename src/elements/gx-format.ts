import { formatField } from '../behaviors/format/field.ts';
import { formatText } from '../behaviors/format/format.ts';
import '../behaviors/format/index.ts';
import { defineElement, host } from './host.ts';

/** Formats its text, or the value of the field that it wraps. */
export class GxFormat extends host(formatText, {
  target: (element): Element => element.querySelector('input,textarea') ?? element,
  select: (_, target) => [target.localName === 'gx-format' ? formatText : formatField],
}) {}

defineElement('gx-format', GxFormat);

declare global {
  interface HTMLElementTagNameMap {
    'gx-format': GxFormat;
  }
}
