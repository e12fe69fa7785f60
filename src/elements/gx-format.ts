import { formatField } from '../behaviors/format/field.ts';
import { formatText, isSmart } from '../behaviors/format/format.ts';
import '../behaviors/format/index.ts';
import type { Behavior } from '../core/behavior.ts';
import { loadedService, service } from '../core/contracts/services.ts';
import { track } from '../core/loading.ts';
import { defineElement, host } from './host.ts';

function smartFor(target: Element): Behavior | false {
  const smart = loadedService('sx')?.behavior;
  const element = target.closest('gx-format')!;
  if (!smart) track(service('sx').then(() => (element.requestUpdate(), element.updateComplete)));
  return smart ?? false;
}

/** Formats its text, or the value of the field that it wraps. */
export class GxFormat extends host(formatText, {
  target: (element): Element => element.querySelector('input,textarea') ?? element,
  select({ format }, target) {
    if (isSmart(format)) return [smartFor(target)];
    return [target.localName === 'gx-format' ? formatText : formatField];
  },
}) {}

defineElement('gx-format', GxFormat);

declare global {
  interface HTMLElementTagNameMap {
    'gx-format': GxFormat;
  }
}
