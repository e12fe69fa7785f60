import { parentOf } from '../../core/built-in.ts';
import type { FormattedField } from '../../core/contracts/raw-value.ts';
import { apiOf } from '../../core/instances.ts';
import { isRecord } from './state/paths.ts';
import { refresh } from './state/state.ts';

/** Stands for a textarea and a select too, which differ in little that matters here. */
export type Field = HTMLInputElement & Partial<Pick<HTMLSelectElement, 'options'>>;

export const isField = (element: Element): element is Field =>
  /^(input|textarea|select)$/.test(element.localName);

export const isToggle = ({ type }: Field): boolean => type === 'checkbox' || type === 'radio';

export const textOf = (value: unknown): string =>
  isRecord(value) ? JSON.stringify(value) : String((value as string) ?? '');

const FORMATTER = { name: 'format-field' } as FormattedField;

/** The field's value as the state holds it. A toggle changes its part of `current`. */
export function readField(field: Field, current?: unknown): unknown {
  const text = apiOf(field, FORMATTER)?.raw() ?? field.getAttribute('fx-raw') ?? field.value;
  const { type, checked, options } = field;
  if (type === 'radio') return checked ? text : (current ?? '');
  if (type === 'checkbox') {
    if (!Array.isArray(current)) return checked;
    const others = (current as unknown[]).filter((item) => textOf(item) !== text);
    const isListed = others.length < current.length;
    return checked === isListed ? current : checked ? [...others, text] : others;
  }
  if (type === 'number' || type === 'range') return text ? parseFloat(text) : null;
  if (type === 'file') return field.multiple ? [...field.files!] : (field.files![0] ?? null);
  if (!options || !field.multiple) return text;
  return [...options].filter(({ selected }) => selected).map(({ value }) => value);
}

/** Leaves a field alone that shows the value already, as `1.` shows 1, and keeps the caret. */
export function writeField(field: Field, value: unknown): void {
  const { type, options, selectionStart: start, selectionEnd: end } = field;
  const text = textOf(value);
  const list = Array.isArray(value) ? value.map(textOf) : [text];
  const look = (): string => textOf(readField(field));
  const before = look();
  if (isToggle(field)) {
    field.checked = type === 'radio' || Array.isArray(value) ? list.includes(field.value) : !!value;
  } else if (options && field.multiple) {
    for (const option of options) option.selected = list.includes(option.value);
  } else if (before !== text && !(field.files && text)) {
    const keepsCaret = start != null && start < field.value.length;
    field.value = text;
    if (field.hasAttribute('fx-raw')) field.setAttribute('fx-raw', text);
    if (keepsCaret && document.activeElement === field) field.setSelectionRange(start, end);
  }
  if (look() === before) return;
  // A value is no mutation, so a formatter or the form would not hear of it.
  for (let node: Element | null = field; node; node = parentOf(node)) refresh(node);
}

/** What the server's markup says that the field holds; empty when it says nothing. */
export function sentValue(field: Field): string {
  if (isToggle(field)) return field.defaultChecked ? 'on' : '';
  if (!field.options) return field.defaultValue;
  return [...field.options]
    .filter(({ defaultSelected }) => defaultSelected)
    .map(({ value }) => value)
    .join();
}
