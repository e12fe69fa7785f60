import { parentOf } from '../../core/built-in.ts';
import { formattedFields, type TextField } from '../../core/contracts/fields.ts';
import { loadedService, service } from '../../core/contracts/services.ts';
import { settled } from '../../core/loading.ts';
import { parseJson } from '../../core/options.ts';
import { htmxAttribute } from '../../patterns/htmx-attribute.ts';
import { useRawEntries } from '../../patterns/raw-entries.ts';
import { causeOf } from './cause.ts';
import { reportUnlessLoading, showToast } from './commands.ts';
import type { Exchange } from './exchange.ts';
import { includedForm } from './included-form.ts';

const FIELD = 'input:not([type=submit],[type=button],[type=image]),select,textarea';
const SENDS_FORM = /^(post|put|patch)$/i;
/** A timer, loading or scrolling. */
const AUTOMATIC = /(^|,)\s*(every|load|revealed|intersect)($|[\s,[])/;

/** A link or a poll that merely stands under an `hx-include` does not submit what that names. */
function formIncluded({ source, version, method, event }: Exchange): HTMLFormElement | undefined {
  const isPress = event?.type === 'click' || source.matches('button,input');
  return includedForm(source, version, isPress && SENDS_FORM.test(method));
}

/** The form that a request speaks for. */
function formOf(exchange: Exchange): HTMLFormElement | undefined {
  const { source, event } = exchange;
  if (event?.type === 'submit' && event.target instanceof HTMLFormElement) return event.target;
  const { form } = source as HTMLButtonElement;
  return form instanceof HTMLFormElement
    ? form
    : (source.closest('form') ?? formIncluded(exchange));
}

/** The one field that a request is about: its sender, or what was edited in a part of a form. */
function askingField({ source, event }: Exchange): Element | undefined {
  if (htmxAttribute(source, 'hx-validate') === 'true') return undefined;
  const isEdit = /^(input|change)$/.test(`${event?.type}`) && parentOf(source)?.closest('form');
  const edited = isEdit && [...source.querySelectorAll(FIELD)].find((one) => one === event!.target);
  return edited || (source.matches(FIELD) ? source : undefined);
}

/** A field that asks the server something, a poll, or a Cancel or Delete button does not. */
function submits(exchange: Exchange, form: HTMLFormElement): boolean {
  const { source, method } = exchange;
  if (source === form || htmxAttribute(source, 'hx-validate') === 'true') return true;
  if (askingField(exchange) || AUTOMATIC.test(causeOf(exchange))) return false;
  return SENDS_FORM.test(method) || form === formIncluded(exchange);
}

/** Whether a request may go: not when it submits an invalid `bx-form`. */
export function validate(exchange: Exchange): boolean | Promise<boolean> {
  const { source, event } = exchange;
  const form = formOf(exchange);
  const submitter = (event as SubmitEvent | undefined)?.submitter ?? source;
  if (!form || !submits(exchange, form) || submitter.hasAttribute('formnovalidate')) return true;
  if (!form.matches('[bx-form],[bx-opts],[bx-form] form,gx-form form')) return true;

  const check = (): boolean | Promise<boolean> =>
    loadedService('bx')?.validate(form, submitter === form ? null : submitter) ?? true;
  return loadedService('bx') ? check() : settled().then(check);
}

/** htmx reads fields outside the submitted form one by one, and so gets their formatted text. */
export function useRawValues(source: Element, data: FormData): void {
  const names = new Set(data.keys());
  const fields = [...formattedFields.keys()].filter(({ name }) => names.has(name));
  if (!fields.length) return;
  // Rows repeat a name, and may round to one text: the field nearest to the sender is meant.
  const nearestFirst = new Set<TextField>();
  for (let around: Element | null = source; around; around = parentOf(around)) {
    for (const field of fields) if (around.contains(field)) nearestFirst.add(field);
  }
  useRawEntries(data, [...nearestFirst]);
}

/** The `errors` of a body such as `{"errors": {"email": ["Taken"]}}`, if it has any. */
export function readErrors(body: string): object | undefined {
  const { errors } = (parseJson(body) ?? {}) as { errors?: unknown };
  return errors && typeof errors === 'object' ? errors : undefined;
}

/** Django wraps each message in an object, and other servers nest fields. */
function messagesIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  const { message } = Object(value) as { message?: unknown };
  return typeof message === 'string' ? [message] : Object.values(value ?? {}).flatMap(messagesIn);
}

const refused = new WeakSet<HTMLFormElement>();

/** Puts the messages on the fields. With no form to hold them, they must still be seen. */
export function showErrors(exchange: Exchange, errors: object): void {
  const form = formOf(exchange);
  if (form) refused.add(form);
  const shown = form
    ? service('bx').then((forms) => forms.setErrors(form, { errors, field: askingField(exchange) }))
    : showToast({ message: messagesIn(errors).join(' '), type: 'danger' });
  shown.catch(reportUnlessLoading);
}

export function clearErrors(exchange: Exchange): void {
  const form = formOf(exchange);
  if (!form || !refused.has(form)) return;
  if (exchange.source !== form && !SENDS_FORM.test(exchange.method)) return;
  const field = askingField(exchange);
  if (!field) refused.delete(form);
  void loadedService('bx')?.setErrors(form, { errors: {}, field });
}
