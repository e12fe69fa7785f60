import { ValidationError } from '../../../core/errors.ts';
import { droppedControls, PART } from '../../../core/scope.ts';
import { h } from '../../../patterns/dom.ts';
import type { ControlScope } from './control.ts';
import { carryOver, isEdited, type Control } from '../../../core/field-entry.ts';
import { keepInHistory } from '../../../patterns/field-history.ts';

type ControlTag = 'input' | 'textarea' | 'select';

/** What a control that we create takes from the element that stands for it. */
const PASSED_ON =
  /^(min|max|step|pattern|m..length|auto(complete|capitalize|focus)|inputmode|enterkeyhint|list|accept|multiple|form|rows|cols|wrap)$/;
/** These are moved, since they mean nothing on a wrapper. */
const NAMING = ['aria-label', 'aria-labelledby'];

/** The copy of a made control that came with the element, as in a snapshot. */
function takeCopy(element: Element): Control | undefined {
  const copy =
    element.querySelector<Control>(`:scope > [${PART}=control]`) ?? droppedControls.get(element);
  droppedControls.delete(element);
  copy?.remove();
  return copy;
}

/** An element that left the page may be put back, and Turbo takes its snapshot only then. */
function leaveCopy(element: Element, control: Control): void {
  const copy = control.cloneNode(true) as Control;
  carryOver(control, copy);
  control.replaceWith(copy);
  if (copy.parentNode !== element) element.prepend(copy);
}

/**
 * Renders with the native control: the element itself, the one that it wraps, or else one that is
 * made for it, which keeps what the user entered wherever the page's own would.
 */
export function renderControl<Tag extends ControlTag>(
  scope: ControlScope,
  tag: Tag,
  draw: (control: HTMLElementTagNameMap[Tag]) => void,
): void {
  const { element } = scope;
  if (element.localName !== tag && element.matches('input,textarea,select,button')) {
    throw new ValidationError(`needs <${tag}> or an element around one`, {
      attribute: 'ux-enhance',
    });
  }
  let current: Control | undefined;
  let made: Control | undefined;
  let passed: string[] = [];

  function make(): HTMLElementTagNameMap[Tag] {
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

  scope.cleanup(() => {
    if (made && !element.isConnected && isEdited(made)) leaveCopy(element, made);
  });

  scope.render(() => {
    const own =
      element.localName === tag
        ? (element as HTMLElementTagNameMap[Tag])
        : element.querySelector<HTMLElementTagNameMap[Tag]>(`${tag}:not([${PART}],[type=hidden])`);
    if (own) scope.removePart('control');
    const copy = own || made ? undefined : takeCopy(element);
    const control = own ?? make();
    if (current && current !== control) scope.release(current);
    current = control;
    // A name is allowed only on an element that has a role.
    const isNamed = !own && NAMING.some((name) => element.hasAttribute(name));
    if (control !== element) scope.attr(element, 'role', isNamed ? 'group' : undefined, 'fill');
    draw(control);

    if (!own && control !== made) keepInHistory(control);
    made = own ? undefined : control;
    if (copy) carryOver(copy, control);
  });
}
