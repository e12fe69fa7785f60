import { parentOf } from '../built-in.ts';
import { instances } from '../instances.ts';
import { shared } from '../shared.ts';

export type TextField = HTMLInputElement | HTMLTextAreaElement;

/** A field whose text is not its value: it shows `1.200,50 €` and holds `1200.50`. */
export interface FormattedField {
  /** What it submits. */
  raw(): string;
  /**
   * Its number; null while it is empty or unreadable. Undefined unless it is a number field, and
   * for a number so large that only text keeps its digits.
   */
  number(): number | null | undefined;
  /** It is a number field, and its text is no number. */
  isUnreadable(): boolean;
  /** A machine number as a person would type it into this field. */
  asTyped(digits: string): string;
  /** Its value is masked, and so stays out of the markup and out of storage. */
  isSecret(): boolean;
  /** It holds something else than the server sent. */
  isEdited(): boolean;
}

export const formattedFields = shared(
  'formattedFieldValues',
  () => new Map<TextField, FormattedField>(),
);

/** By field, text that was put there in machine form. A formatter reads it so, whenever it comes. */
export const machineTexts = shared('machineTexts', () => new WeakMap<Element, string>());

/** By form, who wants to know of a value that changed without an event. */
export const valueListeners = shared(
  'valueListeners',
  () => new WeakMap<Element, (field: Element, isUsers?: boolean) => void>(),
);

/** A value is no mutation, so the behaviors on and around the field hear of it only this way. */
export function announceValue(field: TextField | HTMLSelectElement): void {
  if (field.form) valueListeners.get(field.form)?.(field);
  for (let node: Element | null = field; node; node = parentOf(node)) {
    instances.get(node)?.forEach(({ scope, behavior }) => {
      if (node === field || !behavior.shallow) scope?.requestUpdate();
    });
  }
}
