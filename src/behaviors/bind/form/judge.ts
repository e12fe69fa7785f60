import type { Scope } from '../../../core/scope.ts';
import { isField, type Field } from '../field.ts';
import { forget, tracking, type Watcher } from '../state/reactive.ts';
import { Checker } from './checker.ts';
import { controlsOf, fieldsOf, formMember, keyOf, type Control } from './controls.ts';
import { changesControls } from './structure.ts';

/** What is known of one control. It waits for the values in the state that its rules read. */
interface Finding extends Watcher {
  control: Control;
  /** The server's messages, then those of the rules that fail. */
  messages: string[];
  failures: string[];
  /** Its fields when they were judged. */
  look: string;
}

interface Witness {
  isTouched(control: Control): boolean;
  fromServer(control: Control): string[] | undefined;
}

/** Up to this many controls, looking them all over costs a key nothing that it would notice. */
const SMALL_FORM = 50;
const PAUSE_MS = 250;

function fieldLook(field: Field): string {
  const { value, checked, willValidate, validity } = field;
  const chosen = field instanceof HTMLSelectElement && field.selectedOptions.length;
  const complaint = validity.customError && field.validationMessage;
  return [value, checked, chosen, willValidate, validity.valid, complaint].join();
}

const lookOf = ({ fields }: Control): string => fields.map(fieldLook).join();

/** Keeps the verdicts on a form's controls current, and judges again only what has changed. */
export class Judge {
  controls: Control[] = [];
  /** Messages by key. A new object whenever they change. */
  errors: Record<string, string[]> = {};
  readonly failing = new Set<Control>();
  /** The async rules that have yet to answer. */
  readonly waits = new Map<Control, Promise<unknown>>();
  private findings = new Map<Element, Finding>();
  private stale = new Set<Finding>();
  private isOutdated = true;
  private isLookingOver = false;
  private elementCount = 0;
  private cancelLook: (() => void) | undefined;
  private readonly checker: Checker;
  private readonly scope: Scope;
  private readonly form: HTMLFormElement;
  private readonly witness: Witness;

  constructor(scope: Scope, witness: Witness) {
    this.scope = scope;
    this.form = scope.element as HTMLFormElement;
    this.witness = witness;
    this.checker = new Checker(scope, (field) => {
      this.doubt(field);
      scope.update();
    });
    scope.cleanup(() => this.findings.forEach(forget));
  }

  controlOf(field: EventTarget | null): Control | undefined {
    return this.findings.get(field as Element)?.control;
  }

  failuresOf({ field }: Control): string[] {
    return this.findings.get(field)?.failures ?? [];
  }

  /** Has the field's control judged on the next render. */
  doubt(field: Field): void {
    const finding = this.findings.get(field);
    if (finding?.control.key === keyOf(field)) this.stale.add(finding);
    else this.isOutdated = true;
  }

  doubtAll(): void {
    this.isOutdated = true;
  }

  /** A rule that threw is asked again. */
  retry(): void {
    this.checker.drop(({ hasThrown }) => hasThrown);
  }

  /** Call it on every render. Returns the controls that it judged: `controls` itself for all. */
  update(changes: MutationRecord[]): Control[] {
    for (const change of changes) this.note(change);
    if (this.controls.length <= SMALL_FORM) this.lookOver();
    else this.lookOverLater();
    const isWhole = this.isOutdated;
    if (isWhole) this.findControls();

    const judged = [...this.stale];
    this.stale.clear();
    const changed = judged.filter((finding) => this.judge(finding));
    if (isWhole || changed.length) this.gatherErrors();
    return isWhole ? this.controls : judged.map(({ control }) => control);
  }

  private note(change: MutationRecord): void {
    if (this.isOutdated) return;
    if (changesControls(change)) return this.doubtAll();
    const { target } = change;
    const element = target instanceof Element ? target : target.parentElement;
    const field = element === this.form ? null : element?.closest('input,select,textarea');
    if (field && isField(field) && this.findings.has(field)) this.doubt(field);
  }

  /** Finds what a script has changed without an event, such as a value or a custom validity. */
  private lookOver(): void {
    this.isOutdated ||= this.elementCount !== formMember(this.form, 'elements').length;
    if (this.isOutdated) return;
    for (const control of this.controls) {
      const finding = this.findings.get(control.field)!;
      if (finding.look !== lookOf(control) || this.checker.asksEveryTime(control.field)) {
        this.stale.add(finding);
      }
    }
  }

  /** Once the typing pauses. The render that this causes does not start another wait. */
  private lookOverLater(): void {
    if (this.isLookingOver) return;
    this.cancelLook?.();
    this.cancelLook = this.scope.timeout(() => {
      this.lookOver();
      this.isLookingOver = true;
      this.scope.update();
      this.isLookingOver = false;
    }, PAUSE_MS);
  }

  private findControls(): void {
    this.isOutdated = false;
    this.checker.drop((_, field) => !field.isConnected);
    this.findings.forEach(forget);
    for (const list of [this.findings, this.stale, this.failing, this.waits]) list.clear();
    this.controls = controlsOf(this.form);
    this.elementCount = formMember(this.form, 'elements').length;
    for (const control of this.controls) {
      const run = (): void => {
        this.stale.add(finding);
        this.scope.requestUpdate();
      };
      const finding: Finding = { control, messages: [], failures: [], look: '', sources: [], run };
      for (const field of control.fields) this.findings.set(field, finding);
      this.stale.add(finding);
    }
    for (const field of fieldsOf(this.form)) if (!this.findings.has(field)) this.mark(field);
  }

  /** Returns whether its messages have changed. */
  private judge(finding: Finding): boolean {
    const { control, messages: before } = finding;
    const isTouched = this.witness.isTouched(control);
    const verdict = tracking(finding, () => this.checker.check(control, isTouched));
    const isWaiting = verdict instanceof Promise;
    const failures = (finding.failures = isWaiting ? [] : verdict);
    const messages = [...(this.witness.fromServer(control) ?? []), ...failures];
    finding.messages = messages;
    finding.look = lookOf(control);

    if (isWaiting) this.waits.set(control, verdict);
    else this.waits.delete(control);
    if (failures.length) this.failing.add(control);
    else this.failing.delete(control);
    for (const field of control.fields) this.mark(field, isWaiting ? undefined : !messages.length);
    return messages.join('\n') !== before.join('\n');
  }

  private mark(field: Field, isValid?: boolean): void {
    this.scope.token(field, 'bx-valid', isValid || undefined);
    for (const name of ['bx-invalid', 'bx-error']) {
      this.scope.token(field, name, isValid === false || undefined);
    }
  }

  private gatherErrors(): void {
    const errors = new Map<string, string[]>();
    for (const { key, field } of this.controls) {
      const { messages } = this.findings.get(field)!;
      if (!messages.length) continue;
      if (errors.has(key)) errors.get(key)!.push(...messages);
      else errors.set(key, [...messages]);
    }
    this.errors = Object.fromEntries(errors);
  }
}
