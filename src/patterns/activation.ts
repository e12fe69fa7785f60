import type { Scope } from '../core/scope.ts';
import { isComposing } from './dom.ts';

/** A button without a type would be its form's default, and be clicked by Enter in any field. */
export function keepFromSubmitting(scope: Pick<Scope, 'attr'>, control: Element): void {
  if (control.localName === 'button') scope.attr(control, 'type', 'button', 'fill');
}

/** Makes any element a button that submits nothing. Its keys are up to `clickOnKey`. */
export function markButton(scope: Pick<Scope, 'attr'>, control: Element): void {
  if (control.localName === 'button') return keepFromSubmitting(scope, control);
  scope.attr(control, 'role', 'button', 'fill');
  scope.attr(control, 'tabindex', 0, 'fill');
}

/** Clicks a control on Enter or Space, unless the browser does so itself. */
export function clickOnKey(event: KeyboardEvent, control: HTMLElement): void {
  if (event.target !== control || event.defaultPrevented || isComposing(event)) return;
  const native = { Enter: 'button,input,summary,a[href]', ' ': 'button,input,summary' }[event.key];
  if (!native || control.matches(native)) return;
  event.preventDefault();
  if (!event.repeat) control.click();
}
