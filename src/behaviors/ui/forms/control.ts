import type { Scope } from '../../../core/scope.ts';
import { ensureId, uniqueId } from '../../../patterns/dom.ts';
import { colorOption, lookOptions, lookStyles } from '../look.ts';
import { textPart } from '../text-part.ts';
import css from './control.css?inline';
import type { Control } from '../../../core/field-entry.ts';

export const controlStyles = [...lookStyles, css];

/** A message, or a boolean that only switches the state. */
function parseState(value: unknown): string | boolean {
  const text = String(value).trim();
  return /^(true|false|)$/i.test(text) ? !/^f/i.test(text) : text;
}

/** The options of every form control. */
export const controlOptions = {
  ...lookOptions,
  /** Adds a label with this text. */
  label: { type: 'string' },
  /** Adds a line of help, as the control's description. */
  help: { type: 'string' },
  /** Marks it as invalid. Any value but `true` or `false` is a message, shown in place of the help. */
  error: { type: 'string', parse: parseState },
  /** Marks it as valid. It can be a message too. */
  success: { type: 'string', parse: parseState },
  /** Colour of the focus ring. */
  focusColor: { ...colorOption },
  /** The control's `name`. */
  name: { type: 'string' },
  /** The control's initial value. As a property of the element, its current one. */
  value: { type: 'string' },
  /** Disables the control. */
  disabled: { type: 'boolean', default: false },
  /** Makes the control required. */
  required: { type: 'boolean', default: false },
} as const;

export type ControlScope = Scope<typeof controlOptions>;

/** A boolean attribute that is otherwise left to the author. */
export const flag = (on: boolean): '' | undefined => (on ? '' : undefined);

/**
 * Returns what draws the state, the label and the note that all controls have. A toggle's label
 * follows it; any other stands above.
 */
export function controlDrawer(
  scope: ControlScope,
  kind: 'text' | 'toggle',
): (control: Control) => HTMLElement | undefined {
  const noteId = uniqueId();
  return (control) => {
    const { label, help, error, success, name, disabled, required } = scope.options;
    scope.attr(scope.element, 'gx-control', kind);
    scope.attr(control, 'name', name);
    scope.attr(control, 'disabled', flag(disabled));
    scope.attr(control, 'required', flag(required));
    scope.attr(control, 'aria-invalid', error ? true : undefined);

    const position = kind === 'text' ? 'beforebegin' : 'afterend';
    const caption = textPart(scope, 'gx-control-label', label, {
      tag: 'label',
      position,
      anchor: control,
    });
    caption?.setAttribute('gx-control-label', kind);
    caption?.setAttribute('for', ensureId(scope, control));

    const message = [error, !error && success, help].find((text) => typeof text === 'string');
    const isWrapped = control !== scope.element;
    const note = textPart(scope, 'gx-control-note', message, {
      position: isWrapped ? 'beforeend' : 'afterend',
      anchor: (!isWrapped && kind === 'toggle' && caption) || scope.element,
    });
    note?.setAttribute('id', noteId);
    note?.setAttribute(
      'gx-control-note',
      message === error ? 'error' : message === success ? 'success' : 'help',
    );
    note?.setAttribute('aria-live', 'polite');
    scope.token(control, noteId, note && true, 'aria-describedby');
    return caption;
  };
}
