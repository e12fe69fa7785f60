import { behavior } from '../../core/behavior.ts';
import type { Scope } from '../../core/scope.ts';
import { clickOnKey } from '../../patterns/activation.ts';
import { h } from '../../patterns/dom.ts';
import { ignoreClicks } from '../../patterns/inactive.ts';
import { createSpinner, spinnerStyles } from '../../patterns/spinner.ts';
import css from './button.css?inline';
import { applyColors, applyLook, colorOption, lookOptions, lookStyles } from './look.ts';

const NATIVE = 'button,input,a[href],summary,label';

const options = {
  ...lookOptions,
  /** Fills the width of its container. */
  block: { type: 'boolean', default: false },
  /** Rounds the ends fully. */
  pill: { type: 'boolean', default: false },
  /** Shows a spinner and ignores presses. The button keeps its size and its focus. */
  loading: { type: 'boolean', default: false },
  /** Disables it, also when it is a link or another element. */
  disabled: { type: 'boolean', default: false },
  /** Background under the pointer. */
  hoverBg: { ...colorOption },
  /** Background while it is pressed. */
  activeBg: { ...colorOption },
} as const;

/** Gives an element that is no button the keys of one, and its `type="submit"` or `"reset"`. */
function actAsButton(scope: Scope<typeof options>): void {
  const { element } = scope;
  scope.on(element, 'keydown', (event) => element.matches(NATIVE) || clickOnKey(event, element));
  scope.on(element, 'click', (event) => {
    const type = element.getAttribute('type') ?? '';
    if (event.defaultPrevented || element.matches(NATIVE) || !/^(submit|reset)$/.test(type)) return;
    // Only a real button makes the form validate, and sends a name and a value.
    const standIn = h('button', { type, hidden: '' });
    for (const { name, value } of element.attributes) {
      if (/^(name|value|form\w*)$/.test(name)) standIn.setAttribute(name, value);
    }
    element.after(standIn);
    standIn.click();
    standIn.remove();
  });
}

/** A button, or a link that looks like one. */
export const button = behavior({
  name: 'ui-button',
  prefix: 'ux',
  options,
  styles: [...lookStyles, spinnerStyles, css],
  connect(scope) {
    const { element } = scope;
    const canDisable = 'form' in element && 'disabled' in element;
    ignoreClicks(scope, () => element.matches('[aria-disabled=true]'));
    actAsButton(scope);

    scope.render(() => {
      const { block, pill, loading, disabled, hoverBg, activeBg, color } = scope.options;
      const isNative = element.matches(NATIVE);
      applyLook(scope, 'button', { block, pill, loading });
      applyColors(scope, 'hover', hoverBg, hoverBg && color);
      applyColors(scope, 'active', activeBg, activeBg && color);
      scope.attr(element, 'role', isNative ? undefined : 'button', 'fill');
      scope.attr(element, 'tabindex', isNative ? undefined : disabled ? -1 : 0, 'fill');
      scope.attr(element, 'disabled', disabled && canDisable ? '' : undefined);
      scope.attr(element, 'aria-disabled', loading || (disabled && !canDisable) || undefined);
      scope.attr(element, 'aria-busy', loading || undefined);
      if (loading && element.localName !== 'input') scope.part('spinner', createSpinner);
      else scope.removePart('spinner');
    });
  },
});
