export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** What a control holds: its text, whether it is checked, or the values that are selected. */
export type Entry = string | boolean | string[];

export const isToggle = (control: Control): control is HTMLInputElement =>
  control.type === 'checkbox' || control.type === 'radio';

const valuesOf = (options: Iterable<HTMLOptionElement>): string[] =>
  [...options].map(({ value }) => value);

export function entryOf(control: Control): Entry {
  if (control instanceof HTMLSelectElement) return valuesOf(control.selectedOptions);
  return isToggle(control) ? control.checked : control.value;
}

/** What a reset would give it. */
export function sentEntryOf(control: Control): Entry {
  if (isToggle(control)) return control.defaultChecked;
  if (control instanceof HTMLTextAreaElement) return control.defaultValue;
  if (control instanceof HTMLInputElement && control.value === control.defaultValue)
    return control.value;
  // Only the browser knows what a range, a colour or a select starts as, and how it trims text.
  const copy = control.cloneNode(true) as Control;
  const form = document.createElement('form');
  form.append(copy);
  HTMLFormElement.prototype.reset.call(form);
  return entryOf(copy);
}

/** Whether the user, the browser or a script has put in something other than a reset would. */
export const isEdited = (control: Control): boolean =>
  JSON.stringify(entryOf(control)) !== JSON.stringify(sentEntryOf(control));

/** Returns whether that changed the control. An entry of the wrong kind does not. */
export function enter(control: Control, entry: unknown): boolean {
  const before = JSON.stringify(entryOf(control));
  if (before === JSON.stringify(entry)) return false;
  if (control instanceof HTMLSelectElement) {
    if (!Array.isArray(entry)) return false;
    const options = [...control.options];
    const chosen = options.filter(({ value }) => entry.includes(value));
    if (control.multiple) for (const option of options) option.selected = chosen.includes(option);
    else if (chosen[0]) chosen[0].selected = true;
  } else if (isToggle(control)) {
    if (typeof entry === 'boolean') control.checked = entry;
  } else if (typeof entry === 'string' && control.type !== 'file') control.value = entry;
  return before !== JSON.stringify(entryOf(control));
}

/** Hands what the user entered in one control to the one that takes its place. */
export function carryOver(from: Control, to: Control): void {
  if (from.type !== to.type || !isEdited(from)) return;
  if (from instanceof HTMLInputElement && to instanceof HTMLInputElement && from.files) {
    to.files = from.files;
  } else enter(to, entryOf(from));
}
