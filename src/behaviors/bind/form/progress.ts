import type { Scope } from '../../../core/scope.ts';
import type { Field } from '../field.ts';
import { keep, recall } from '../state/keep.ts';
import { carriesValue, fieldsOf, type Control } from './controls.ts';
import { onForm } from './events.ts';

interface Saved {
  isDirty: boolean;
  /** For each field in order, whether it was left. */
  left: boolean[];
}

const MARKER = 'bx-form-id';

/** How far the user has got: whether anything was edited, and which controls were left. */
export class Progress {
  isDirty = false;
  /** Counts edits and resets, so that a wait can tell that its values are out of date. */
  version = 0;
  private left = new WeakSet<Field>();
  private touched: { among: Control[]; keys: Set<string> } | undefined;
  /** The fields that carry a value, as last seen. */
  private carriers: Field[] | undefined;
  /** The user has pressed something in the form, and what comes of it may take a request. */
  private wasUsed = false;
  /** What changes right now comes of a press in the form. */
  private isActing = false;
  private readonly form: HTMLFormElement;

  constructor(scope: Scope) {
    const form = (this.form = scope.element as HTMLFormElement);
    const saved = recall<Saved>(form, MARKER);
    this.isDirty = !!saved?.isDirty;
    fieldsOf(form).forEach((field, index) => saved?.left[index] && this.left.add(field));
    keep(scope, MARKER, (): Saved => ({
      isDirty: this.isDirty,
      left: fieldsOf(form).map((field) => this.left.has(field)),
    }));

    onForm(scope, 'click', ({ target }) => {
      this.wasUsed = true;
      // Sorting a table moves its rows, and edits nothing.
      this.isActing = !(target as Element).closest('thead,[aria-sort]');
      scope.timeout(() => (this.isActing = false));
    });
    scope.on(form, 'dx:drop', ({ detail }) => {
      if (detail.sourceZone === detail.dropZone && detail.oldIndex === detail.newIndex) return;
      this.noteEdit();
      scope.requestUpdate();
    });
  }

  noteEdit(): void {
    this.isDirty = true;
    this.version++;
  }

  /** A value changed without an event. That is an edit when one of the form's buttons did it. */
  noteValue(isUsers?: boolean): void {
    if (isUsers || this.isActing) this.isDirty = true;
  }

  /** Rows that went or moved are an edit. So are new ones, unless they are only the page loading. */
  noteFields(): void {
    const before = this.carriers;
    const now = (this.carriers = fieldsOf(this.form).filter(carriesValue));
    if (!before || this.isDirty) return;
    const present = new Set(now);
    const gone = before.filter((field) => !present.has(field)).length;
    const isOnlyRemoval = gone > 0 && before.length - gone === now.length;
    const hasOtherCount = before.length !== now.length;
    const hasOtherOrder = now.some((field, at) => field !== before[at]);
    if (isOnlyRemoval || (hasOtherCount && this.wasUsed) || (hasOtherOrder && this.isActing)) {
      this.noteEdit();
    }
  }

  touch(controls: Control[]): void {
    for (const { field } of controls) {
      if (!this.left.has(field)) this.touched = undefined;
      this.left.add(field);
    }
  }

  isTouched({ field }: Control): boolean {
    return this.left.has(field);
  }

  /** The keys of the controls that were left: the same set for as long as they are the same. */
  touchedAmong(controls: Control[]): Set<string> {
    if (this.touched?.among !== controls) {
      const keys = controls.filter((control) => this.isTouched(control)).map(({ key }) => key);
      this.touched = { among: controls, keys: new Set(keys) };
    }
    return this.touched.keys;
  }

  reset(): void {
    this.isDirty = this.wasUsed = this.isActing = false;
    this.version++;
    this.left = new WeakSet();
    this.touched = this.carriers = undefined;
  }
}
