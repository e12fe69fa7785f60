import { behavior } from '../../core/behavior.ts';
import type { Scope } from '../../core/scope.ts';
import { CONTROL, fillLabel, hasText, humanize } from './naming.ts';
import { inputOptions } from './options.ts';

export type Control = HTMLInputElement;

export const controlsOf = (element: Element): Control[] =>
  (element.matches(CONTROL) ? [element] : [...element.querySelectorAll(CONTROL)]) as Control[];

/** The best name that a control's own markup offers, when no label names it. */
export function fallbackName(control: Control): string | undefined {
  if ([...(control.labels ?? [])].some(hasText) || control.title) return undefined;
  // The choices of a group share its name, and differ in their values.
  const choice = /^(radio|checkbox)$/.test(control.type) && control.getAttribute('value');
  const isWord = choice && !/^(\d+|on|true)$/.test(choice);
  return control.placeholder || humanize(isWord ? choice : control.name);
}

/** ARIA allows `aria-required` on these only. */
export const canBeRequired = (control: Control): boolean =>
  !/^(radio|range|color|file)$/.test(control.type);

export const isRequired = ({ options }: Scope<typeof inputOptions>, control: Control): boolean =>
  options.required || control.required;

/** Names a control that has no label, from its placeholder or its name. */
export const input = behavior({
  name: 'a11y-input',
  prefix: 'ax',
  options: inputOptions,
  connect(scope) {
    scope.render(() => {
      for (const control of controlsOf(scope.element)) {
        fillLabel(scope, control, scope.options.label || fallbackName(control));
        const required = canBeRequired(control) && isRequired(scope, control);
        scope.attr(control, 'aria-required', required || undefined, 'fill');
      }
    });
  },
});
