import { PART } from '../../core/scope.ts';
import { isToggle, readField, sentValue, type Field } from './field.ts';
import { readersOf, type Data } from './state/reactive.ts';

/** The fields that are bound to one value. */
export interface Group {
  fields: Set<Field>;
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
  let value: unknown = isList && field.type === 'checkbox' ? [] : undefined;
  for (const toggle of fields) value = readField(toggle, value);
  return value;
}

/** The option that the user chose is gone, as when a server sends the cities of another country. */
export const hasLostChoice = ({ type, options }: Field, group: Group, value: unknown): boolean =>
  type === 'select-one' &&
  value === group.entered &&
  ![...options!].some((option) => option.value === value);

/**
 * Adds a field to the group of a value, and settles who is right: the state, unless it has nothing
 * or the field replaces those that the value came from. `saved` is a snapshot's value.
 */
export function join(field: Field, holder: Data, key: string, saved?: unknown): Group {
  const current = holder[key];
  const slot = readersOf(holder, key);
  const known = groups.get(slot);
  const group = known ?? { fields: new Set(), start: copyOf(current) };
  const { fields } = group;
  const isEntered = group.start === undefined && current === group.entered;
  const isSent = !!sentValue(field);
  // The rows of a list come and go with the state, so they never bring news.
  const replaces = known && !fields.size && !field.closest(`[${PART}]`);
  // Toggles arrive one by one: the checked one may come late, and a second checkbox makes a list.
  const completes =
    isToggle(field) &&
    isEntered &&
    saved === undefined &&
    (field.checked || (typeof current === 'boolean' && field.value !== [...fields][0]?.value));

  groups.set(slot, group);
  fields.add(field);
  if (current === undefined || completes || (replaces && (saved != null || isSent || isEntered))) {
    holder[key] = saved ?? readGroup(field, group);
    group.entered = holder[key];
  }
  return group;
}
