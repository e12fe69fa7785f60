import { reveal } from '../../../core/contracts/reveal.ts';
import type { ServerErrors } from '../../../core/contracts/services.ts';
import type { Scope } from '../../../core/scope.ts';
import { h, isShown, uniqueId } from '../../../patterns/dom.ts';
import { setText } from '../../../patterns/text.ts';
import tokens from '../../../patterns/tokens.css?inline';
import { isToggle, type Field } from '../field.ts';
import { controlsOf, labelOf, type Control } from './controls.ts';
import { onForm } from './events.ts';
import css from './feedback.css?inline';
import { waitsForRelease, watchPresses } from './press.ts';
import { assignErrors } from './server-errors.ts';
import { text } from './text.ts';

export const feedbackStyles = [tokens, css];

const createMessage = (id: string, kind: string): HTMLElement =>
  h('span', { id, class: 'bx-error-message', 'bx-message': kind, role: 'alert' });

/** A control's message as it stands in the page. */
interface Message {
  id: string;
  element: HTMLElement;
  control: Control;
}

/** Where the author wants the message; else after the field, and never inside its label. */
function placeOf(
  { key, field, fields }: Control,
  slots: Map<string | null, Element>,
): [InsertPosition, Element] {
  const slot = slots.get(key) ?? slots.get(field.name);
  if (slot) return ['beforeend', slot];
  const last = fields[fields.length - 1]!;
  const next = last.nextElementSibling;
  const label = isToggle(last) && next instanceof HTMLLabelElement && next.control === last && next;
  const wrapper = last.closest('.input-group') ?? last.closest('label');
  return ['afterend', label || (wrapper ?? last)];
}

/** Shows messages beside a form's fields, and holds those that came from the server. */
export class Feedback {
  /** By the first field of a control. Those about the whole form are under the form. */
  readonly fromServer = new Map<Element, string[]>();
  /** By the first field of a control. */
  private messages = new Map<Field, Message>();
  /** The fields whose message nobody can see, and which the top of the form therefore names. */
  private unseen = new Set<Field>();
  private general: HTMLElement | undefined;
  /** The author's places for messages, by the name in `bx-errors`. */
  private slots = new Map<string | null, Element>();
  /** For messages that answer a single field's request, that field. */
  private askers = new WeakMap<string[], Element | undefined>();
  private isUrgent = false;
  /** A render was left out under a held pointer. */
  private isBehind = false;
  private readonly scope: Scope;
  private readonly form: HTMLFormElement;
  private readonly onNews: () => void;

  /** `onNews` hears that the server's messages have changed. */
  constructor(scope: Scope, onNews = (): void => {}) {
    const form = (this.form = scope.element as HTMLFormElement);
    this.scope = scope;
    this.onNews = onNews;
    watchPresses();
    const onEdit = ({ target }: Event): void => {
      if (!this.fromServer.size) return;
      const edited = [...this.messages.values()].find(({ control }) =>
        control.fields.includes(target as Field),
      );
      const cleared = [edited?.control.field ?? (target as Field), form].filter((key) =>
        this.fromServer.delete(key),
      );
      if (!cleared.length) return;
      onNews();
      scope.requestUpdate();
    };
    // A text field's `change` is about an edit from before the server answered.
    onForm(scope, 'input', onEdit);
    onForm(scope, 'change', (event) => event.isTrusted || onEdit(event));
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
    this.onNews();
    // Leaving the field may be the start of a press, which a new message must not spoil.
    if (asker) return this.scope.update();
    this.update();
    if (assigned.size) this.leadTo(controls.filter((control) => assigned.has(control)));
  }

  /**
   * Takes the user to the first of the controls whose message can be brought into sight. Those
   * before it, which another script has hidden, are named at the top of the form.
   */
  leadTo(controls: Control[]): void {
    this.unseen.clear();
    for (const { field, fields } of controls) {
      const target = fields.find(({ checked }) => checked) ?? field;
      reveal(target);
      const message = this.messages.get(field)?.element;
      if (!message || !isShown(message)) {
        this.unseen.add(field);
        continue;
      }
      if (this.unseen.size) this.update();
      target.focus();
      // An editor or a picker may stand in for a field that takes no focus.
      if (!isShown(target)) message.scrollIntoView({ block: 'nearest' });
      return;
    }
    this.update();
    this.general?.scrollIntoView({ block: 'nearest' });
  }

  /**
   * Call it on every render, with the controls that may have another message now: `all` itself when
   * the list has changed. A control's own message gives way to the server's.
   */
  draw(
    all: Control[],
    changed: Control[],
    messageOf?: (control: Control) => string | undefined,
  ): void {
    const isWhole = changed === all || this.isBehind;
    this.isBehind = !this.isUrgent && waitsForRelease(this.scope);
    if (this.isBehind) return;
    if (isWhole) this.forgetAllBut(all);
    for (const control of isWhole ? all : changed) {
      const message = this.fromServer.get(control.field)?.join(' ') ?? messageOf?.(control);
      if (message) this.show(control, message);
      else this.hide(control.field);
    }
    this.drawGeneral();
  }

  private forgetAllBut(controls: Control[]): void {
    const { fromServer, form } = this;
    const current = new Set(controls.map(({ field }) => field));
    this.messages.forEach((_, field) => current.has(field) || this.hide(field));
    fromServer.forEach((_, key) => key.isConnected || fromServer.delete(key));
    const slots = [...form.querySelectorAll('[bx-errors]')].reverse();
    this.slots = new Map(slots.map((slot) => [slot.getAttribute('bx-errors'), slot]));
  }

  private show(control: Control, message: string): void {
    const known = this.messages.get(control.field);
    const id = known?.id ?? uniqueId();
    const create = (): HTMLElement => createMessage(id, 'field');
    const element = this.scope.part(id, create, ...placeOf(control, this.slots));
    setText(element, message);
    const fields = new Set(control.fields);
    for (const field of known?.control.fields ?? [])
      if (!fields.has(field)) this.tie(field, id, undefined);
    for (const field of fields) this.tie(field, id, true);
    this.messages.set(control.field, { id, element, control });
  }

  private hide(field: Field): void {
    const message = this.messages.get(field);
    if (!message) return;
    for (const each of message.control.fields) this.tie(each, message.id, undefined);
    this.scope.removePart(message.id);
    this.messages.delete(field);
    this.unseen.delete(field);
  }

  private drawGeneral(): void {
    const lines = [...(this.fromServer.get(this.form) ?? [])];
    for (const field of this.unseen) {
      const { element, control } = this.messages.get(field) ?? {};
      if (!element || isShown(element)) this.unseen.delete(field);
      else lines.push(text('unseen', { label: labelOf(control!), message: element.textContent }));
    }
    const create = (): HTMLElement => createMessage(uniqueId(), 'form');
    this.general = lines.length ? this.scope.part('general', create, 'afterbegin') : undefined;
    if (this.general) setText(this.general, lines.join(' '));
    else this.scope.removePart('general');
  }

  private tie(field: Field, id: string, on: true | undefined): void {
    this.scope.attr(field, 'aria-invalid', on);
    this.scope.token(field, id, on, 'aria-describedby');
  }
}
