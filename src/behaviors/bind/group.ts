import { PART } from '../../core/scope.ts';
import { isToggle, readField, sentValue, type Field } from './field.ts';
import { readersOf, type Data } from './state/reactive.ts';

/** The fields that are bound to one value. */
export interface Group {
  fields: Set<Field>;
  /** The value now, also once the fields have left the page. */
  read(): unknown;
  /** The value that the state had before any field came, to which a reset returns. */
  start?: unknown;
  /** The last value that came from a field, and not from a script. */
  entered?: unknown;
}

const groups = new WeakMap<object, Group>();

/** Arrays change in place, and a start value must not change with them. */
export const copyOf = (value: unknown): unknown =>
  Array.isArray(value) ? [...(value as unknown[])] : value;

/** The value that the fields show together. */
export function readGroup(field: Field, { fields }: Group): unknown {
  if (!isToggle(field)) return readField(field);
  const isList =
    field.name.endsWith('[]') || [...fields].some(({ value }) => value !== field.value);
  if (isList && field.type === 'checkbox') {
    return [...new Set([...fields].filter(({ checked }) => checked).map(({ value }) => value))];
  }
  let value: unknown;
  for (const toggle of fields) value = readField(toggle, value);
  return value;
}

/** The option that the user chose is gone, as when a server sends the cities of another country. */
export const hasLostChoice = ({ type, options }: Field, group: Group, value: unknown): boolean =>
  type === 'select-one' &&
  value === group.entered &&
  ![...options!].some((option) => option.value === value);

/** What a field brings with it when it comes. */
export interface Arrival {
  /** The value that its original had, when it is a snapshot's copy. */
  saved?: unknown;
  /** The user or the browser has filled it already. */
  isEdited?: boolean;
}

const isBlank = (value: unknown): boolean =>
  value === null || value === '' || (Array.isArray(value) && !value.length);

const hasOwnValue = (field: Field): boolean => !!sentValue(field) || field.hasAttribute('fx-raw');

/** The group's value with this field's part in it. */
export function readPart(field: Field, group: Group, current: unknown): unknown {
  const isKnown = field.type !== 'checkbox' || (current != null && current !== '');
  // While the state has nothing, only the group can tell that a checkbox is one of a list.
  return isKnown ? readField(field, current) : readGroup(field, group);
}

/**
 * Adds a field to the group of a value, and settles who is right: the state, unless the field was
 * filled before, the state has nothing, or the field replaces those that the value came from.
 */
export function join(field: Field, holder: Data, key: string, arrival: Arrival): Group {
  const { saved, isEdited } = arrival;
  const current = holder[key];
  const slot = readersOf(holder, key);
  const known = groups.get(slot);
  const group = known ?? { fields: new Set(), read: () => holder[key], start: copyOf(current) };
  const { fields } = group;
  const [first] = fields;
  // The rows of a list come and go with the state, so they never bring news.
  const isRow = (): boolean => !!field.closest(`[${PART}]`);
  const isEntered = group.start === undefined && current === group.entered;
  const replaces =
    known && !first && (saved != null || isEntered || !!sentValue(field)) && !isRow();
  const fillsBlank =
    isBlank(group.start) &&
    isBlank(current) &&
    !('entered' in group) &&
    (isEdited || (hasOwnValue(field) && !isRow()));
  // Toggles arrive one by one: the checked one may come late, and a second checkbox makes a list.
  const isLate = isToggle(field) && isEntered && saved === undefined;
  const makesList = isLate && typeof current === 'boolean' && field.value !== first?.value;

  groups.set(slot, group);
  fields.add(field);
  if (fillsBlank) group.start = undefined;
  if (current === undefined || makesList || replaces) {
    holder[key] = saved ?? readGroup(field, group);
  } else if (isEdited || fillsBlank || (isLate && field.checked)) {
    holder[key] = readPart(field, group, current);
  } else return group;
  group.entered = holder[key];
  return group;
}
