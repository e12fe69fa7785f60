import { machineTexts, type FormattedField, type TextField } from '../../core/contracts/fields.ts';
import { localeOf } from '../../core/locale.ts';
import type { Scope } from '../../core/scope.ts';
import { isRestoring } from '../../patterns/restored.ts';
import {
  editableEntry,
  isNumberFormat,
  readSentEntry,
  readTypedEntry,
  type EntryOptions,
} from '../../values/format/entry.ts';
import { currencyNamed } from '../../values/format/numbers.ts';
import { readNumber } from '../../values/number.ts';
import { formatted, isSecret } from './format.ts';
import type { options } from './options.ts';
import { isBeingTyped, wasEnteredByUser } from './origin.ts';

const RAW = 'fx-raw';

/** `editable` is for a person, and `raw` for a browser that is about to submit the text. */
export type Look = 'formatted' | 'editable' | 'raw';

/** The one value of a formatted field, kept apart from the text that shows it. */
export class FieldValue implements FormattedField {
  /** The value as it came. What a person typed as a number is in machine form here. */
  private source = '';
  /** A number field's machine form: empty for none, undefined for text that is no number. */
  private digits: string | undefined = '';
  /** The currency sign that the page gave with the amount, which typing does not change. */
  private sign: string | undefined;
  /** `source` is text that a person typed into a number field, and no number. */
  private isRefused = false;
  /** The field's text is still as the user wrote it. */
  private isAsTyped = false;
  /** The field's text, `fx-raw` and `fx-value` as last seen, to tell what someone has changed. */
  private seen: { text: string; cached: string | null; given?: string };
  /** The raw value that the server sent. */
  private sent: string;
  private reset: Event | undefined;
  private readonly scope: Scope<typeof options>;
  private readonly field: TextField;

  constructor(scope: Scope<typeof options>, field: TextField) {
    this.scope = scope;
    this.field = field;
    const { value: text, defaultValue } = field;
    const { value: given, format } = scope.options;
    const cached = field.getAttribute(RAW);
    this.seen = { text, cached, given };
    this.takeSent(cached ?? given ?? defaultValue);
    this.sent = this.digits ?? this.source.trim();

    if (text === defaultValue) return;
    if (machineTexts.get(field) === text) this.takeSent(text);
    // A clone, such as Turbo restores on Back, holds only the mask, which must not be submitted.
    else if (isSecret(format) && /^\*+-/.test(text)) return;
    else if (wasEnteredByUser(field) && text !== this.textFor('formatted')) this.takeTyped();
    else if (cached === null && given === undefined) this.takeSent(text);
  }

  /** Undefined unless the field holds a number. */
  private entryOptions(): EntryOptions | undefined {
    const { options } = this.scope;
    const format = options.format?.trim().toLowerCase() ?? '';
    if (!isNumberFormat(format)) return undefined;
    return { ...options, format, locale: localeOf(this.field, 'fx', options.locale) };
  }

  private takeSent(text: string): void {
    const options = this.entryOptions();
    const value = text.trim();
    this.source = text;
    this.isRefused = this.isAsTyped = false;
    this.digits = options && value && readSentEntry(value, options);
    if (options && !options.currency) {
      this.sign = readNumber(value, options.locale)?.currency || this.sign;
    }
  }

  /** Takes the field's text as a person's. */
  takeTyped(): void {
    const options = this.entryOptions();
    const { sign } = this;
    const text = (this.source = this.seen.text = this.field.value);
    this.isAsTyped = true;
    this.isRefused = false;
    this.digits = undefined;
    if (!options) return;
    const currency = options.currency || currencyNamed(sign, options.locale);
    const symbol = sign ?? options.symbol;
    const digits = text.trim() && readTypedEntry(text, { ...options, currency, symbol });
    this.digits = digits;
    this.isRefused = digits === undefined;
    // A sign would turn cents into the major unit.
    if (digits) this.source = sign && !options.type ? `${digits} ${sign}` : digits;
  }

  /** After this event, unless it is cancelled, the field has the server's value again. */
  expectReset(event: Event): void {
    this.reset = event;
  }

  /** Reads the value again, since the options that say how have changed. */
  reread(): void {
    const { isAsTyped } = this;
    if (this.isRefused) return this.takeTyped();
    this.takeSent(this.source);
    this.isAsTyped = isAsTyped;
  }

  /** Takes in what a script, a morph or a changed option has put there. */
  private sync(): void {
    const { field, seen } = this;
    const text = field.value;
    const cached = field.getAttribute(RAW);
    const given = this.scope.options.value;
    const isWritten = machineTexts.get(field) === text;
    machineTexts.delete(field);
    const reset = this.reset?.eventPhase ? undefined : this.reset;
    const isReset = reset && !reset.defaultPrevented && text === field.defaultValue;
    if (reset) this.reset = undefined;
    this.seen = { text, cached, given };
    if (cached !== null && cached !== seen.cached) this.takeSent(cached);
    else if (isReset) this.takeSent(given ?? text);
    else if (given !== undefined && given !== seen.given) this.takeSent(given);
    else if (isWritten) this.takeSent(text);
    else if (text === seen.text) return;
    else if (isBeingTyped(field) || isRestoring()) this.takeTyped();
    else this.takeSent(text);
  }

  hasNewText(): boolean {
    return this.field.value !== this.seen.text;
  }

  raw(): string {
    this.sync();
    return this.digits ?? this.source.trim();
  }

  number(): number | null | undefined {
    this.sync();
    if (!this.digits) return this.entryOptions() && null;
    return Math.abs(+this.digits) <= Number.MAX_SAFE_INTEGER ? +this.digits : undefined;
  }

  isUnreadable(): boolean {
    return this.number() === null && this.digits === undefined;
  }

  asTyped(digits: string): string {
    return editableEntry(digits.trim(), this.entryOptions()?.locale);
  }

  isSecret(): boolean {
    return isSecret(this.scope.options.format);
  }

  isEdited(): boolean {
    return this.raw() !== this.sent;
  }

  /** Undefined leaves the value as it came. */
  private textFor(look: Look): string | undefined {
    if (look === 'raw') return this.digits;
    if (look === 'editable') return this.digits && this.asTyped(this.digits);
    // A person's slip is an error on the field, and not the page's mistake.
    return this.isRefused ? undefined : formatted(this.scope, this.source.trim());
  }

  /** `whileTyping` leaves what the user has written as it is. */
  show(look: Look, whileTyping = false): void {
    const { field } = this;
    this.sync();
    const text = this.textFor(look);
    if (!(whileTyping && this.isAsTyped)) {
      if (field.value !== (text ?? this.source)) field.value = text ?? this.source;
      this.isAsTyped = false;
    }
    // The copy in the markup is what a snapshot, and a table that sorts, go by.
    const isCached = (this.digits || text) && !this.isSecret();
    const cached = isCached ? this.source.trim() : null;
    if (cached === null) field.removeAttribute(RAW);
    else if (cached !== this.seen.cached) field.setAttribute(RAW, cached);
    this.seen = { ...this.seen, text: field.value, cached };
  }

  /** Leaves the field with its value as plain text. */
  release(): void {
    const { field } = this;
    this.sync();
    if (field.value !== this.source) field.value = this.source;
    if (this.digits) machineTexts.set(field, this.source);
    field.removeAttribute(RAW);
  }
}
