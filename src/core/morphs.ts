// A morph matches the page with the server's markup by tag, id and position. An id, a wrapper or a
// sibling that a behavior added can mislead it, and it then makes a field anew, or turns it into
// another. This hands what the user entered, and the focus, to the field that took its place.
import { machineTexts } from './contracts/fields.ts';
import { onRequest } from './contracts/requests.ts';
import { carryOver, enter, isEdited, isToggle, sentEntryOf, type Control } from './field-entry.ts';
import { isStripped, ORIGINALS } from './ledger.ts';
import type { Batch } from './observer.ts';
import { PART, partOwners } from './scope.ts';
import { shared } from './shared.ts';

const FIELD = 'input:not([type=hidden]),select,textarea';

/** A field that a morph took, as it was then. */
interface Orphan {
  field: Control;
  /** False for a field whose entry has been sent, or that never was the user's to edit. */
  keepsEntry: boolean;
  hasFocus: boolean;
}

const memory = shared('morphs', () => ({
  /** By signature, in the page's order. */
  orphans: new Map<string, Orphan[]>(),
  /** The fields that the morph has renamed, one of which may now stand for an orphan. */
  renamed: [] as Node[],
  /** The signature that a field had when the user was last in it. */
  used: new WeakMap<Node, string>(),
  /** The forms that have been sent since they were last edited. */
  sent: new WeakSet<Element>(),
  /** It stays for a moment after it has lost the focus, which may be a morph's doing. */
  focused: undefined as Element | undefined,
  refocus: undefined as { target: Element; from: Element } | undefined,
}));

const isField = (node: unknown): node is Control => node instanceof Element && node.matches(FIELD);

const fieldsIn = (node: Node): Control[] => {
  if (isField(node)) return [node];
  return node instanceof Element ? [...node.querySelectorAll<Control>(FIELD)] : [];
};

/** What the server said of a field. One of which it now says something else starts afresh. */
const signatureOf = (field: Control): string =>
  JSON.stringify([field.type, field.name, isToggle(field) && field.value, sentEntryOf(field)]);

export function watchFields(): void {
  const on = (type: string, listener: (target: EventTarget | null) => void): void =>
    addEventListener(type, ({ target }) => listener(target), true);
  on('input', (field) => {
    if (!isField(field)) return;
    if (!memory.used.has(field)) memory.used.set(field, signatureOf(field));
    memory.sent.delete(field.form!);
  });
  on('submit', (form) => form instanceof Element && memory.sent.add(form));
  onRequest((origin) => {
    const { type, form } = origin as HTMLButtonElement;
    if (type === 'submit' && form) memory.sent.add(form);
    return undefined;
  });
  on('focusin', (target) => {
    memory.focused = target instanceof Element ? target : undefined;
    if (isField(target)) memory.used.set(target, signatureOf(target));
  });
  on('focusout', (target) =>
    setTimeout(() => {
      if (memory.focused === target && document.activeElement !== target)
        memory.focused = undefined;
    }),
  );
}

/**
 * A swap takes whole elements. Only a morph strips our marks from an element that stays, or picks a
 * generated node from among siblings that stay.
 */
function isMorph(records: MutationRecord[]): boolean {
  function keptSome(parent: Node): boolean {
    const added = new Set(records.flatMap(({ addedNodes }) => [...addedNodes]));
    return [...parent.childNodes].some((node) => !added.has(node));
  }
  const picked = records.find(
    ({ removedNodes }) => removedNodes.length === 1 && partOwners.get(removedNodes[0]!),
  );
  const lostMark = ({ attributeName, target }: MutationRecord): boolean =>
    target instanceof Element &&
    ((attributeName === ORIGINALS && isStripped(target)) ||
      (attributeName === PART && partOwners.has(target) && !target.hasAttribute(PART)));
  return records.some(lostMark) || (!!picked && keptSome(picked.target));
}

function addOrphan(
  signature: string,
  field: Control,
  original: Control,
  form: Element | null,
): void {
  // A dialog that is still open has had its form refused.
  const wasSent = !!form && memory.sent.has(form) && !original.closest('dialog');
  const keepsEntry = !wasSent && !original.matches('[readonly],:disabled');
  const orphans = memory.orphans.get(signature) ?? [];
  orphans.push({ field, keepsEntry, hasFocus: original === memory.focused });
  memory.orphans.set(signature, orphans);
}

/** A field that was turned into its neighbour must not show the old one's entry. */
function noteRenamed(field: Control): void {
  memory.renamed.push(field);
  const signature = memory.used.get(field);
  memory.used.delete(field);
  // Within an element that has an id it is the same field still, and only renumbered.
  const neighbours = signature ? fieldsIn(field.closest('[id]') ?? document.body) : [];
  if (!neighbours.some((other) => other !== field && signatureOf(other) === signature)) return;
  const copy = field.cloneNode(true) as Control;
  carryOver(field, copy);
  caretOf(field)(copy);
  addOrphan(signature!, copy, field, field.form);
  enter(field, sentEntryOf(field));
}

/** Notes the fields that a morph has taken. Call it before their behaviors are disconnected. */
export function noteMorph(batches: Batch[]): void {
  const records = batches.flatMap(([records, author]) => (author ? [] : records));
  if (!isMorph(records)) return;
  // The morph, or the page's script after it, may have put the focus somewhere on purpose.
  if (document.activeElement !== document.body)
    memory.focused = document.activeElement ?? undefined;
  const { focused } = memory;

  for (const { target, removedNodes, attributeName } of records) {
    for (const root of removedNodes) {
      // It may be put back, by the morph or by the behavior that made it.
      if (focused && focused !== document.activeElement && root.contains(focused))
        memory.refocus = { target: focused, from: focused };
      if (root.isConnected) continue;
      const around = (target as Element).closest?.('form');
      for (const field of fieldsIn(root)) {
        addOrphan(signatureOf(field), field, field, field.closest('form') ?? around);
      }
    }
    if (attributeName === 'name' && isField(target)) noteRenamed(target);
  }
  setTimeout(() => {
    memory.orphans.clear();
    memory.refocus = undefined;
  });
}

/** Returns what puts a field's caret where this one's is now. */
function caretOf(from: Element): (to: Element) => void {
  const { selectionStart: start, selectionEnd: end } = from as HTMLInputElement;
  return (to) => start != null && (to as HTMLInputElement).setSelectionRange(start, end);
}

/** Gives new fields what their forerunners held, before any behavior sees them. */
export function handOver(roots: Iterable<Node>): void {
  const renamed = memory.renamed.splice(0);
  if (!memory.orphans.size) return;
  for (const heir of new Set(
    [...roots, ...renamed].filter((root) => root.isConnected).flatMap(fieldsIn),
  )) {
    // The copy of a generated control is about to make way for a real one.
    if (heir.hasAttribute(PART) && !partOwners.has(heir)) continue;
    const orphan = memory.orphans.get(signatureOf(heir))?.shift();
    if (!orphan || orphan.field === heir) continue;
    const { field, keepsEntry, hasFocus } = orphan;
    if (hasFocus) memory.refocus = { target: heir, from: field };
    if (!keepsEntry || !isEdited(field)) continue;
    carryOver(field, heir);
    caretOf(field)(heir);
    if (machineTexts.has(field)) machineTexts.set(heir, heir.value);
  }
}

/** Call it once the behaviors have rendered, since the field may have been out of sight until then. */
export function restoreFocus(): void {
  const { target, from } = memory.refocus ?? {};
  if (!(target instanceof HTMLElement)) return;
  const placeCaret = caretOf(from!);
  target.focus({ preventScroll: true });
  if (document.activeElement !== target) return;
  memory.refocus = undefined;
  placeCaret(target);
}
