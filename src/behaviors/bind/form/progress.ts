import type { Scope } from '../../../core/scope.ts';
import type { Field } from '../field.ts';
import { keep, recall } from '../state/keep.ts';
import { controlsOf, fieldsOf, type Control } from './controls.ts';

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

  constructor(scope: Scope) {
    const form = scope.element as HTMLFormElement;
    const saved = recall<Saved>(form, MARKER);
    this.isDirty = !!saved?.isDirty;
    fieldsOf(form).forEach((field, index) => saved?.left[index] && this.left.add(field));
    keep(scope, MARKER, (): Saved => ({
      isDirty: this.isDirty,
      left: fieldsOf(form).map((field) => this.left.has(field)),
    }));

    // On the document, since a field may name its form from outside it.
    const onField = (type: string, listener: (field: Field, event: Event) => void): unknown =>
      scope.on(
        document,
        type,
        (event) => {
          if ((event.target as Field).form !== form) return;
          listener(event.target as Field, event);
          // The model's listener comes later, and rules may read what it writes.
          scope.requestUpdate();
        },
        { capture: true },
      );
    for (const type of ['input', 'change']) {
      onField(type, () => {
        this.isDirty = true;
        if (type === 'input') this.version++;
      });
    }
    onField('focusout', (field, event) => {
      // Turning to another window, or to the next radio of a group, is not leaving.
      if (document.activeElement === field) return;
      const next = (event as FocusEvent).relatedTarget as Field;
      const controls = controlsOf(form);
      this.touch(controls.filter(({ fields }) => fields.includes(field) && !fields.includes(next)));
    });
  }

  touch(controls: Control[]): void {
    for (const { field } of controls) this.left.add(field);
  }

  isTouched({ field }: Control): boolean {
    return this.left.has(field);
  }

  /** The keys of the controls that were left. */
  touchedAmong(controls: Control[]): Set<string> {
    return new Set(controls.filter((control) => this.isTouched(control)).map(({ key }) => key));
  }

  reset(): void {
    this.isDirty = false;
    this.version++;
    this.left = new WeakSet();
  }
}
