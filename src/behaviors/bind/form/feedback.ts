import { reveal } from '../../../core/contracts/reveal.ts';
import type { ServerErrors } from '../../../core/contracts/services.ts';
import type { Scope } from '../../../core/scope.ts';
import { h, uniqueId } from '../../../patterns/dom.ts';
import { setText } from '../../../patterns/text.ts';
import tokens from '../../../patterns/tokens.css?inline';
import { isToggle, type Field } from '../field.ts';
import { controlsOf, type Control } from './controls.ts';
import css from './feedback.css?inline';
import { watchPress } from './press.ts';
import { assignErrors } from './server-errors.ts';

export const feedbackStyles = [tokens, css];

const createMessage = (id: string, kind: string): HTMLElement =>
  h('span', { id, class: 'bx-error-message', 'bx-message': kind, role: 'alert' });

/** Where the author wants the message; else after the field, and never inside its label. */
function placeOf(form: Element, { key, field, fields }: Control): [InsertPosition, Element] {
  const slot = [...form.querySelectorAll('[bx-errors]')].find((element) =>
    [key, field.name].includes(element.getAttribute('bx-errors')!),
  );
  if (slot) return ['beforeend', slot];
  const last = fields[fields.length - 1]!;
  const label = isToggle(last) && [...last.labels!].find((one) => one === last.nextElementSibling);
  const wrapper = last.closest('.input-group') ?? last.closest('label');
  return ['afterend', label || (wrapper ?? last)];
}

export function focusControl({ field, fields }: Control): void {
  const target = fields.find(({ checked }) => checked) ?? field;
  reveal(target);
  target.focus();
}

/** Shows messages beside a form's fields, and holds those that came from the server. */
export class Feedback {
  /** By the first field of a control. Those about the whole form are under the form. */
  readonly fromServer = new Map<Element, string[]>();
  /** The id of the message that describes each field. */
  private described = new Map<Field, string>();
  /** For messages that answer a single field's request, that field. */
  private askers = new WeakMap<string[], Element | undefined>();
  private isUrgent = false;
  declare private isPressed: () => boolean;
  declare private scope: Scope;
  declare private form: HTMLFormElement;

  constructor(scope: Scope) {
    const form = (this.form = scope.element as HTMLFormElement);
    this.scope = scope;
    this.isPressed = watchPress(scope);
    const onEdit = ({ target }: Event): void => {
      if (!this.fromServer.size || (target as Field).form !== form) return;
      const edited = controlsOf(form).find(({ fields }) => fields.includes(target as Field));
      for (const key of [edited?.field, form]) this.fromServer.delete(key!);
      scope.requestUpdate();
    };
    // A text field's `change` is about an edit from before the server answered.
    scope.on(document, 'input', onEdit, { capture: true });
    scope.on(document, 'change', (event) => event.isTrusted || onEdit(event), { capture: true });
  }

  /** Renders now, also under a held pointer. */
  update(): void {
    this.isUrgent = true;
    this.scope.update();
    this.isUrgent = false;
  }

  /**
   * Replaces the server's messages, and takes the user to the first. The answer to one `field`'s own
   * request replaces only that field's, and leaves the user where they have moved on to.
   */
  setErrors(body: ServerErrors): void {
    const { fromServer, askers } = this;
    const controls = controlsOf(this.form);
    const assigned = assignErrors(body, controls);
    const field = body?.field instanceof Element ? (body.field as Field) : undefined;
    const asker = controls.find(({ fields }) => fields.includes(field!))?.field ?? field;
    fromServer.forEach((list, key) => {
      if (!asker || key === asker || askers.get(list) === asker) fromServer.delete(key);
    });
    assigned.forEach((list, control) => {
      fromServer.set(control?.field ?? this.form, list);
      askers.set(list, asker);
    });
    // Leaving the field may be the start of a press, which a new message must not spoil.
    if (asker) return this.scope.update();
    this.update();
    const first = controls.find((control) => assigned.has(control));
    if (first) focusControl(first);
    else if (assigned.size) this.form.firstElementChild?.scrollIntoView({ block: 'nearest' });
  }

  /** Call it on every render. A control's own message gives way to the server's. */
  draw(controls: Control[], messageOf?: (control: Control) => string | undefined): void {
    if (this.isPressed() && !this.isUrgent) return;
    const { scope, form, fromServer, described } = this;
    const next = new Map<Field, string>();
    for (const control of controls) {
      const message = fromServer.get(control.field)?.join(' ') ?? messageOf?.(control);
      if (!message) continue;
      const id = described.get(control.field) ?? uniqueId();
      const create = (): HTMLElement => createMessage(id, 'field');
      setText(scope.part(id, create, ...placeOf(form, control)), message);
      for (const field of control.fields) next.set(field, id);
    }

    const shown = new Set(next.values());
    described.forEach((id, field) => {
      if (next.get(field) !== id) this.tie(field, id, undefined);
      if (!shown.has(id)) scope.removePart(id);
    });
    next.forEach((id, field) => this.tie(field, id, true));
    this.described = next;
    fromServer.forEach((_, key) => key.isConnected || fromServer.delete(key));

    const general = fromServer.get(form)?.join(' ');
    const create = (): HTMLElement => createMessage(uniqueId(), 'form');
    if (general) setText(scope.part('general', create, 'afterbegin'), general);
    else scope.removePart('general');
  }

  private tie(field: Field, id: string, on: true | undefined): void {
    this.scope.attr(field, 'aria-invalid', on);
    this.scope.token(field, id, on, 'aria-describedby');
  }
}
