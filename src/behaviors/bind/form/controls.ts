import { apiOf } from '../../../core/instances.ts';
import { isIgnored } from '../../../core/registry.ts';
import { isField, isToggle, rawTextOf, readField, type Field } from '../field.ts';
import { OFF } from '../if.ts';
import { model } from '../model.ts';
import { holderFor, read } from '../state/paths.ts';
import { isData, type Data } from '../state/reactive.ts';
import { stateOf } from '../state/state.ts';
import type { Value } from './rules.ts';

/** What the user sees as one question: a field, or a group of radios or checkboxes. */
export interface Control {
  /** The model's path, else the name, else the id. */
  key: string;
  /** The first of the fields, which stands for them all. */
  field: Field;
  fields: Field[];
}

/** A field hides the form's member of the same name, so members are read from the prototype. */
export const formMember = <Name extends keyof HTMLFormElement>(
  form: HTMLFormElement,
  name: Name,
): HTMLFormElement[Name] => Reflect.get(HTMLFormElement.prototype, name, form);

const pathOf = (field: Field): string[] | undefined => {
  const path = apiOf(field, model)?.path();
  return path?.length ? path : undefined;
};

export const keyOf = (field: Field): string => pathOf(field)?.join('.') ?? (field.name || field.id);

/** Whether its value is submitted or bound, unlike that of a table's search field. */
export const carriesValue = (field: Field): boolean => !!field.name || !!pathOf(field);

export const fieldsOf = (form: HTMLFormElement): Field[] =>
  [...formMember(form, 'elements')]
    .filter(isField)
    .filter((field) => !/^(submit|reset|button|image)$/.test(field.type) && !isIgnored(field));

/** The controls that count: those that are neither disabled nor switched off. */
export function controlsOf(form: HTMLFormElement): Control[] {
  const controls: Control[] = [];
  const groups = new Map<unknown, Map<string, Control>>();
  for (const field of fieldsOf(form)) {
    if (field.matches(':disabled') || field.closest(`[${OFF}]`)) continue;
    const path = pathOf(field);
    const key = keyOf(field);
    // `item.done` is another value in each row of a list.
    const holder = path && stateOf(field).holderOf(path[0]!);
    const siblings = groups.get(holder) ?? new Map<string, Control>();
    const group = isToggle(field) && key && siblings.get(key);
    if (group) group.fields.push(field);
    else {
      const control = { key, field, fields: [field] };
      controls.push(control);
      if (isToggle(field)) groups.set(holder, siblings.set(key, control));
    }
  }
  return controls;
}

/** What the user knows a control by. */
export function labelOf({ key, field, fields }: Control): string {
  const legend = fields[1] && field.closest('fieldset')?.querySelector('legend');
  const label = (legend ?? field.labels?.[0])?.cloneNode(true) as Element | undefined;
  // A label may wrap its select, whose options are no part of the name.
  label?.querySelectorAll('select,textarea').forEach((inner) => inner.remove());
  const words = field.getAttribute('aria-label') ?? label?.textContent ?? '';
  return (
    words
      .replace(/\s+/g, ' ')
      .replace(/[\s:*]+$/, '')
      .trim() ||
    field.placeholder ||
    key
  );
}

/** The value that rules see. */
export function valueOf({ field, fields }: Control): Value {
  if (isToggle(field)) {
    const checked = fields.filter((toggle) => toggle.checked).map(({ value }) => value);
    return field.type === 'radio' ? (checked[0] ?? '') : checked;
  }
  if (field.files) return [...field.files].map(({ name }) => name);
  if (field.type === 'number') return field.value;
  return field.options && field.multiple ? (readField(field) as string[]) : rawTextOf(field);
}

/** The value that scripts get: typed as it would be in the state. */
export function typedValueOf(control: Control): unknown {
  const { field, fields } = control;
  const path = pathOf(field);
  if (!isToggle(field)) return readField(field);
  if (path) {
    const value = read(stateOf(field), path);
    return Array.isArray(value) ? [...(value as unknown[])] : value;
  }
  const isSingle = field.type === 'checkbox' && !fields[1] && !field.name.endsWith('[]');
  return isSingle ? field.checked : valueOf(control);
}

/** A hidden field that gives the server a value when nothing is chosen, as Rails adds one. */
const isFallback = ({ type, value }: Field, choice?: Control): boolean =>
  type === 'hidden' && !!choice && (!value || typeof typedValueOf(choice) === 'boolean');

/** The form's values by model path, else by name, with the button that sent it. */
export function dataOf(form: HTMLFormElement, submitter?: HTMLButtonElement | null): Data {
  const data: Data = {};
  const repeated = new Map<string, unknown[]>();
  const controls = controlsOf(form);
  const choices = new Map(
    controls
      .filter(({ field }) => field.name && (isToggle(field) || field.multiple))
      .map((control) => [control.field.name, control]),
  );
  for (const control of controls) {
    if (isFallback(control.field, choices.get(control.field.name))) continue;
    const keys = [...(pathOf(control.field) ?? [control.field.name])];
    const last = keys.pop();
    if (!last || last === '__proto__') continue;
    let holder = data;
    for (const [at, key] of keys.entries()) {
      holder = isData(holder[key]) ? holder[key] : (holder[key] = holderFor(keys[at + 1] ?? last));
    }
    const values = repeated.get(control.key) ?? [];
    values.push(typedValueOf(control));
    repeated.set(control.key, values);
    holder[last] = values.length > 1 ? values : values[0];
  }
  if (submitter?.name) data[submitter.name] = submitter.value;
  return data;
}
