import { behavior } from '../../../core/behavior.ts';
import type { Scope } from '../../../core/scope.ts';
import { cssColor } from '../../../patterns/color.ts';
import { inLockstep, type Steps } from '../../../patterns/lockstep.ts';
import { applyColors, applyLook, colorOption } from '../look.ts';
import { ownText } from '../own-text.ts';
import { controlDrawer, controlOptions, controlStyles, flag } from './control.ts';
import { renderControl } from './render.ts';
import css from './toggles.css?inline';

const styles = [...controlStyles, css];

const options = {
  ...controlOptions,
  /** Whether it starts checked. As a property of the element, whether it is checked now. */
  checked: { type: 'boolean', default: false },
  /** Background while it is checked. */
  onBg: { ...colorOption },
} as const;

/** In a column or a one-column grid, a label would be a row of its own: this is the gap to close. */
function rowGapAround(control: Element): string | undefined {
  const { display, flexDirection, gridTemplateColumns, rowGap } = getComputedStyle(
    control.parentElement!,
  );
  const isStack = display.includes('flex')
    ? flexDirection === 'column'
    : display.includes('grid') && !gridTemplateColumns.includes(' ');
  return isStack ? `${parseFloat(rowGap) || 0}px` : undefined;
}

/** Connects what the three toggles share. `drawOwn` adds what is particular to one. */
function connectToggle(
  scope: Scope<typeof options>,
  name: 'checkbox' | 'radio' | 'switch',
  drawOwn?: (control: HTMLInputElement) => void,
): void {
  const { element } = scope;
  const drawControl = controlDrawer(scope, 'toggle');
  let control: HTMLInputElement;
  /** Text that stands beside the control in its wrapper, with no label around it. */
  let looseText: string | undefined;

  scope.on(element, 'click', ({ target }) => {
    const hit = (target as Element).closest('a,button,input,label,[gx-part]');
    if (looseText && !element.contains(hit)) control.click();
  });

  function* closeRowGap(label: HTMLElement): Steps {
    const gap = control.isConnected ? rowGapAround(control) : undefined;
    yield;
    scope.style(label, '--gx-row-gap', gap);
    scope.attr(label, 'gx-stacked', gap && name);
  }

  renderControl(scope, 'input', (found) => {
    const { value, checked, bg, onBg, color, focusColor, error } = scope.options;
    control = found;
    scope.attr(control, 'type', name === 'radio' ? name : 'checkbox', 'fill');
    scope.attr(control, 'value', value);
    scope.attr(control, 'checked', flag(checked));
    applyLook(scope, name, { error: !!error }, control);
    applyColors(scope, 'checked', onBg ?? bg, undefined, control);
    scope.style(control, '--gx-ring', cssColor(focusColor));

    const label = drawControl(control);
    if (label) {
      scope.style(label, 'color', cssColor(color));
      if (control === element) inLockstep(scope, closeRowGap(label));
    }
    // `labels` searches the whole page, so it is asked last.
    const text = label ? '' : ownText(element);
    looseText = text && !control.labels?.length ? text : undefined;
    if (looseText || !control.matches('[gx-part]') || !element.hasAttribute('aria-label')) {
      scope.attr(control, 'aria-label', looseText, 'fill');
    }
    drawOwn?.(control);
  });
}

/** A checkbox. */
export const checkbox = behavior({
  name: 'ui-checkbox',
  prefix: 'ux',
  options: {
    ...options,
    /** Shows a dash, for a group that is partly checked, until the user changes it. */
    indeterminate: { type: 'boolean', default: false },
  },
  styles,
  connect(scope) {
    let applied = false;
    connectToggle(scope, 'checkbox', (control) => {
      const { indeterminate } = scope.options;
      if (indeterminate !== applied) control.indeterminate = applied = indeterminate;
    });
  },
});

/** A radio button. Those that share a `name` are a group. */
export const radio = behavior({
  name: 'ui-radio',
  prefix: 'ux',
  options,
  styles,
  connect: (scope) => connectToggle(scope, 'radio'),
});

/**
 * A checkbox that is shown and announced as an on/off switch.
 * @fires ux:before-change - The user is about to switch it to `detail.checked`. Cancelable.
 * @fires ux:change - The user switched it to `detail.checked`.
 */
export const toggleSwitch = behavior({
  name: 'ui-switch',
  prefix: 'ux',
  options: {
    ...options,
    /** Background while it is off. */
    offBg: { ...colorOption },
  },
  styles,
  connect(scope) {
    let input: HTMLInputElement;
    connectToggle(scope, 'switch', (control) => {
      input = control;
      scope.attr(control, 'role', 'switch', 'fill');
      applyColors(scope, 'off', scope.options.offBg, undefined, control);
    });
    // During its click a checkbox has its new state, and goes back if the click is cancelled.
    scope.on(scope.element, 'click', (event) => {
      if (event.target !== input) return;
      const detail = { checked: input.checked };
      if (!scope.emit('ux:before-change', detail, { cancelable: true })) event.preventDefault();
    });
    scope.on(scope.element, 'change', ({ target }) => {
      if (target === input) scope.emit('ux:change', { checked: input.checked });
    });
  },
});
