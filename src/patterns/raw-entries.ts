import { formattedFields, type TextField } from '../core/contracts/fields.ts';

/**
 * Puts the fields' raw values in place of their formatted text, keeping the order of the entries.
 * Each field takes the first entry of its name that holds its text, or its raw value already.
 */
export function useRawEntries(data: FormData, fields: TextField[]): void {
  const entries = [...data];
  /** By name and text, the places of the entries that no field has taken, last first. */
  const places = new Map<string, number[]>();
  const placesOf = (name: string, text: string): number[] => {
    const key = `${name}\0${text}`;
    if (!places.has(key)) places.set(key, []);
    return places.get(key)!;
  };
  for (let place = entries.length - 1; place >= 0; place--) {
    const [name, value] = entries[place]!;
    if (typeof value === 'string') placesOf(name, value).push(place);
  }
  const firstOf = (list: number[]): number => list[list.length - 1] ?? Infinity;

  let isChanged = false;
  for (const field of fields) {
    if (field.matches(':disabled')) continue;
    const { name, value: text } = field;
    const raw = formattedFields.get(field)?.raw() ?? text;
    const [withText, withRaw] = [placesOf(name, text), placesOf(name, raw)];
    const place = (firstOf(withRaw) < firstOf(withText) ? withRaw : withText).pop();
    if (place === undefined || raw === text.trim()) continue;
    entries[place]![1] = raw;
    isChanged = true;
  }
  if (!isChanged) return;
  // Each `delete` looks through all that is left and closes the gap, which costs least from the end.
  for (const name of [...new Set(data.keys())].reverse()) data.delete(name);
  for (const [name, value] of entries) data.append(name, value);
}
