import { ValidationError } from '../../../core/errors.ts';
import type { Scope } from '../../../core/scope.ts';
import { ensureId, h, uniqueId } from '../../../patterns/dom.ts';
import { colorOption, lookOptions, lookStyles } from '../look.ts';
import { textPart } from '../text-part.ts';
import css from './control.css?inline';

export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;
type ControlTag = 'input' | 'textarea' | 'select';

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

type ControlScope = Scope<typeof controlOptions>;

/** What a control that we create takes from the element that stands for it. */
const PASSED_ON =
  /^(min|max|step|pattern|m..length|auto(complete|capitalize|focus)|inputmode|enterkeyhint|list|accept|multiple|form|rows|cols|wrap)$/;
/** These are moved, since they mean nothing on a wrapper. */
const NAMING = ['aria-label', 'aria-labelledby'];

/**
 * Returns what finds the native control, to be called on every render: the element itself, the one
 * that it wraps, or else one that is made for it.
 */
export function controlFinder<Tag extends ControlTag>(
  scope: ControlScope,
  tag: Tag,
): () => HTMLElementTagNameMap[Tag] {
  const { element } = scope;
  if (element.localName !== tag && element.matches('input,textarea,select,button')) {
    throw new ValidationError(`needs <${tag}> or an element around one`, {
      attribute: 'ux-enhance',
    });
  }
  let current: Element | undefined;
  let passed: string[] = [];

  function create(): HTMLElement {
    const control = scope.part('control', () => h(tag), 'afterbegin');
    const names = element
      .getAttributeNames()
      .filter((name) => PASSED_ON.test(name) || NAMING.includes(name));
    for (const name of new Set([...passed, ...names])) {
      scope.attr(control, name, element.getAttribute(name) ?? undefined);
    }
    passed = names;
    return control;
  }

  return () => {
    const own =
      element.localName === tag
        ? element
        : element.querySelector(`${tag}:not([gx-part],[type=hidden])`);
    if (own) scope.removePart('control');
    const control = own ?? create();
    if (current && current !== control) scope.release(current);
    current = control;
    // A name is allowed only on an element that has a role.
    const isNamed = !own && NAMING.some((name) => element.hasAttribute(name));
    if (control !== element) scope.attr(element, 'role', isNamed ? 'group' : undefined, 'fill');
    return control as HTMLElementTagNameMap[Tag];
  };
}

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
