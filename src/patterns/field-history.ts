import { parentOf } from '../core/built-in.ts';
import { formattedFields, type TextField } from '../core/contracts/fields.ts';
import { parseJson } from '../core/options.ts';
import { shared } from '../core/shared.ts';
import { page } from '../core/start.ts';
import {
  enter,
  entryOf,
  isEdited,
  isToggle,
  type Control,
  type Entry,
} from '../core/field-entry.ts';
import { runs } from './runs.ts';

// On Back a browser refills only the controls that exist as the page loads, which those that we make
// and those in a list's rows do not. It also knows a form by its first fields, so it then forgets the
// others of that form too.

const STORAGE_KEY = 'genx:fields';
const VERSION = 1;
const MAX_VISITS = 20;

/** By the key of a control, the entries of all that have it, with null for one that is as sent. */
type Fields = Record<string, (Entry | null)[]>;
type Visits = Record<string, Fields>;

const ROW = '[gx-part=row]';
const MADE = `[gx-part=control],${ROW},${ROW} *`;
const SECRET_AUTOFILL = /\b(off|one-time-code|(new|current)-password|cc-[a-z-]+)\b/i;

const memory = shared('fieldHistory', () => ({
  isStarted: false,
  /** A button may have shown the password since, as text. */
  passwords: new WeakSet<EventTarget>(),
  /** What the user, or the browser, has filled in on this page. */
  touched: new WeakSet<EventTarget>(),
}));

/** By the element of a list's row, what tells that row from the others on any visit. */
export const rowNames = shared('rowNames', () => new WeakMap<Element, string>());

function rowsAround(control: Control): string[] {
  const names: string[] = [];
  for (let row = control.closest(ROW); row; row = parentOf(row)?.closest(ROW) ?? null) {
    names.push(rowNames.get(row) ?? '');
  }
  return names;
}

/** Tells two visits to one address apart, where the browser can. */
function visitKey(): string {
  const { navigation } = window as { navigation?: { currentEntry?: { key: string } | null } };
  return `${navigation?.currentEntry?.key ?? ''} ${location.pathname}${location.search}`;
}

function readVisits(): Visits {
  const stored = parseJson(sessionStorage.getItem(STORAGE_KEY) ?? '') as
    { version?: unknown; visits?: Visits } | null | undefined;
  return (stored?.version === VERSION && stored.visits) || {};
}

function mayStore(control: Control): boolean {
  const autofill =
    control.getAttribute('autocomplete') ?? control.form?.getAttribute('autocomplete');
  return (
    !/^(password|file|hidden|submit|reset|button|image)$/.test(control.type) &&
    !memory.passwords.has(control) &&
    !formattedFields.get(control as TextField)?.isSecret() &&
    !SECRET_AUTOFILL.test(autofill ?? '')
  );
}

function keyOf(control: Control): string {
  const { form, type, name } = control;
  const rows = rowsAround(control);
  // A row's place may be part of its fields' names, and may have changed since the page loaded.
  const field = rows.length ? name.replace(/\d+/g, '') : name;
  const value = isToggle(control) && control.value;
  return JSON.stringify([form?.getAttribute('action'), type, field, value, ...rows]);
}

/** A bound field in a row is filled from the page's data, which may be newer on the next visit. */
const isUsers = (control: Control): boolean =>
  control.closest(ROW) && runs(control, /^(model|bind)$/)
    ? memory.touched.has(control)
    : isEdited(control);

/** The controls that we made, and those that the browser loses or mixes up because of them. */
function controlsByKey(): Map<string, Control[]> {
  const all = [...document.querySelectorAll<Control>('input,textarea,select')];
  const made = all.filter((control) => control.matches(MADE));
  const forms = new Set(made.map(({ form }) => form));
  const keys = new Set(made.map(keyOf));
  const byKey = new Map<string, Control[]>();
  for (const control of all) {
    const key = keyOf(control);
    if (!keys.has(key) && !(control.form && forms.has(control.form))) continue;
    if (!byKey.has(key)) byKey.set(key, []);
    byKey.get(key)!.push(control);
  }
  return byKey;
}

function save(): void {
  const fields: Fields = {};
  controlsByKey().forEach((controls, key) => {
    const entries = controls.map((one) => (mayStore(one) && isUsers(one) ? entryOf(one) : null));
    if (entries.some((entry) => entry !== null)) fields[key] = entries;
  });
  const visits = Object.entries(readVisits()).filter(([key]) => key !== visitKey());
  if (Object.keys(fields).length) visits.push([visitKey(), fields]);
  if (!visits.length) return sessionStorage.removeItem(STORAGE_KEY);
  const kept = Object.fromEntries(visits.slice(-MAX_VISITS));
  sessionStorage.setItem(STORAGE_KEY, JSON.stringify({ version: VERSION, visits: kept }));
}

function restore(): void {
  const fields = readVisits()[visitKey()];
  if (!fields) return;
  const changed: Control[] = [];
  controlsByKey().forEach((controls, key) =>
    controls.forEach((control, index) => {
      const isInUse =
        memory.touched.has(control) || (control === document.activeElement && isEdited(control));
      if (isInUse || !mayStore(control)) return;
      const entry = fields[key]?.[index] ?? null;
      // A radio is unchecked by the one that is checked, which may be the user's choice by now.
      if (entry === false && control.type === 'radio') return;
      if (entry !== null && enter(control, entry)) changed.push(control);
    }),
  );
  // Only now, so that a listener finds the whole form as it was.
  for (const control of changed) {
    for (const type of ['input', 'change'])
      control.dispatchEvent(new Event(type, { bubbles: true }));
  }
}

/** Storage may be denied or full, and the fields then start as the server sent them. */
function withStorage(use: () => void): void {
  try {
    use();
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
  }
}

function isReturn(): boolean {
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  // Safari 14 has only the older interface.
  return visit ? visit.type === 'back_forward' : performance.navigation.type === 2;
}

function noteEdit({ target }: Event): void {
  if (!(target instanceof Element)) return;
  memory.touched.add(target);
  if (target.matches('[type=password i]')) memory.passwords.add(target);
}

/** Has generated controls, and their forms, filled in again when the user comes back to the page. */
export function keepInHistory(control?: Control): void {
  if (control?.type === 'password') memory.passwords.add(control);
  if (memory.isStarted) return;
  memory.isStarted = true;
  addEventListener('input', noteEdit, true);
  // What comes later, such as the form of another record, is not what the user left.
  const mayRestore = !page.isSettled && isReturn();
  void window.genx.ready.then(() =>
    // After a task, since a tag makes its control a few microtasks after it has loaded.
    setTimeout(() => {
      if (mayRestore) withStorage(restore);
      addEventListener('pagehide', () => withStorage(save));
    }),
  );
}
