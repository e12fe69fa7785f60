import { announceValue, formattedFields, machineTexts } from '../../core/contracts/fields.ts';
import { isEdited } from '../../core/field-entry.ts';
import { PART } from '../../core/scope.ts';
import { isRecord } from './state/paths.ts';
import { itemsOf } from './state/reactive.ts';

/** Stands for a textarea and a select too, which differ in little that matters here. */
export type Field = HTMLInputElement & Partial<Pick<HTMLSelectElement, 'options'>>;

export const isField = (element: Element): element is Field =>
  /^(input|textarea|select)$/.test(element.localName);

export const isToggle = ({ type }: Field): boolean => type === 'checkbox' || type === 'radio';

export const isEditable = ({ type, readOnly, disabled }: Field): boolean =>
  type !== 'hidden' && !readOnly && !disabled;

/** The attributes that decide which values a field can show, or which radios it goes with. */
export const SHAPING = /^(value|min|max|step|type|multiple|name)$/;

export function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  return isRecord(value) ? JSON.stringify(value) : String((value as string) ?? '');
}

/** The value that the markup gives a field's formatter, in place of the field's own. */
const givenValue = (field: Field): string | undefined =>
  field.getAttribute('fx-value') ?? field.closest('gx-format')?.getAttribute('value') ?? undefined;

/** The text that the field submits, also while its formatter is on the way. */
export function rawTextOf(field: Field): string {
  const raw = formattedFields.get(field)?.raw() ?? field.getAttribute('fx-raw');
  if (raw !== null) return raw;
  return field.value === field.defaultValue ? (givenValue(field) ?? field.value) : field.value;
}

/** The list with the checkbox's own value in it or out of it; the same list if that is so already. */
function withBox({ value, checked }: Field, list: unknown[]): unknown[] {
  const items = itemsOf(list);
  const isOwn = (item: unknown): boolean => textOf(item) === value;
  if (checked === items.some(isOwn)) return list;
  return checked ? [...items, value] : items.filter((item) => !isOwn(item));
}

/** The field's value as the state holds it. A toggle changes its part of `current`. */
export function readField(field: Field, current?: unknown): unknown {
  const { type, checked, options } = field;
  if (type === 'radio') return checked ? field.value : (current ?? '');
  if (type === 'checkbox') return Array.isArray(current) ? withBox(field, current) : checked;
  if (type === 'number' || type === 'range') return field.value ? parseFloat(field.value) : null;
  if (type === 'file') return field.multiple ? [...field.files!] : (field.files![0] ?? null);
  if (options && field.multiple) {
    return [...options].filter(({ selected }) => selected).map(({ value }) => value);
  }
  const number = formattedFields.get(field)?.number();
  return number === undefined ? rawTextOf(field) : number;
}

/** The fields that have been given a value from the state. */
const written = new WeakSet<Field>();

function writeText(field: Field, text: string): void {
  const { selectionStart: start, selectionEnd: end } = field;
  const keepsCaret = start != null && start < field.value.length;
  field.value = text;
  machineTexts.set(field, field.value);
  if (field.hasAttribute('fx-raw')) field.setAttribute('fx-raw', text);
  if (keepsCaret && document.activeElement === field) field.setSelectionRange(start, end);
}

/** Leaves a field alone that shows the value already, as `1.` shows 1, and keeps the caret. */
export function writeField(field: Field, value: unknown): void {
  const { type, options } = field;
  const text = textOf(value);
  const list = Array.isArray(value) ? value.map(textOf) : [text];
  const look = (): string => textOf(readField(field));
  const before = look();
  written.add(field);
  // Text that is no number reads as null, and so must be cleared by anything but that.
  const isCleared = value === '' && formattedFields.get(field)?.isUnreadable();
  if (isToggle(field)) {
    field.checked = type === 'radio' || Array.isArray(value) ? list.includes(field.value) : !!value;
  } else if (options && field.multiple) {
    const chosen = new Set(list);
    for (const option of options) option.selected = chosen.has(option.value);
  } else if ((before !== text || isCleared) && !(field.files && text)) {
    writeText(field, text);
    return announceValue(field);
  }
  if (look() !== before) announceValue(field);
}

/** What the server's markup says that the field holds; empty when it says nothing. */
export function sentValue(field: Field): string {
  if (isToggle(field)) return field.defaultChecked ? 'on' : '';
  if (!field.options) return givenValue(field) ?? field.defaultValue;
  return [...field.options]
    .filter(({ defaultSelected }) => defaultSelected)
    .map(({ value }) => value)
    .join();
}

/** Whether it holds something other than the markup says, however that is shown. */
export const isFilled = (field: Field): boolean =>
  formattedFields.get(field)?.isEdited() ?? isEdited(field);

/** Whether a one-way binding that starts now would erase what the user has put in the field. */
export const holdsEntry = (field: Field): boolean =>
  isEditable(field) && !written.has(field) && !field.closest(`[${PART}=row]`) && isFilled(field);
