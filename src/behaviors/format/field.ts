import { behavior } from '../../core/behavior.ts';
import { formattedFields } from '../../core/contracts/raw-value.ts';
import { FormattedValue } from '../../patterns/formatted-value.ts';
import { formatted, isSecret } from './format.ts';
import { options } from './options.ts';

/** The other types refuse formatted text, or have a look of their own. */
const FREE_TEXT = /^(text|textarea|tel|search)$/;

class FieldValue extends FormattedValue {
  declare protected element: HTMLInputElement;

  protected override getText(): string {
    return this.element.value;
  }

  protected override setText(text: string): string {
    this.element.value = text;
    return this.element.value;
  }
}

/** Shows a field's value formatted while it is not being edited, and submits the raw one. */
export const formatField = behavior({
  name: 'format-field',
  prefix: 'fx',
  options,
  connect(scope) {
    const field = scope.element as HTMLInputElement;
    const value = new FieldValue(scope);
    let override: string | undefined;
    /** The browser is about to read the field, for a server or for its history. */
    let isBeingRead = false;

    // A clone, such as Turbo restores on Back, holds only the mask, which must not be submitted.
    if (isSecret(scope.options.format) && /^\*+-/.test(field.value))
      field.value = field.defaultValue;

    // `fx-value` gives the value when it changes, and must not undo what is typed after that.
    const read = (): string => {
      const given = scope.options.value;
      if (given !== override && given !== undefined) field.value = given;
      override = given;
      return value.read();
    };
    const update = (): void => scope.update();

    scope.render(() => {
      if (!FREE_TEXT.test(field.type)) return;
      const raw = read();
      const showsRaw = isBeingRead || (document.activeElement === field && !field.readOnly);
      value.show(showsRaw ? undefined : formatted(scope, raw), isSecret(scope.options.format));
    });

    scope.on(field, 'focus', () => {
      const shown = field.value;
      update();
      // A new value drops the selection that Tab or `select()` makes. A pointer places the caret.
      if (field.value !== shown && !field.matches(':active')) field.select();
    });
    for (const type of ['blur', 'input', 'change']) scope.on(field, type, update);

    // Back restores the text that the field had, which would then be taken for its raw value.
    for (const type of ['pagehide', 'pageshow']) {
      scope.on(window, type, () => {
        isBeingRead = type === 'pagehide';
        update();
      });
    }

    const submitRaw = (data: FormData): void => {
      if (read() !== field.value.trim()) useRaw(data, field, value.raw);
    };
    formattedFields.set(field, submitRaw);
    scope.cleanup(() => formattedFields.delete(field));

    const onForm = (type: string, listener: (event: Event) => void): unknown =>
      scope.on(document, type, (event) => event.target === field.form && listener(event), {
        capture: true,
      });
    onForm('reset', (event) =>
      scope.timeout(() => {
        if (!event.defaultPrevented) override = undefined;
        update();
      }),
    );
    if ('FormDataEvent' in window) {
      onForm('formdata', (event) => submitRaw((event as FormDataEvent).formData));
    } else {
      onForm('submit', () => {
        isBeingRead = true;
        update();
        isBeingRead = false;
        scope.timeout(update);
      });
    }
    return { raw: read };
  },
});

/** Replaces the field's entry, keeping the order and the other entries of the same name. */
function useRaw(data: FormData, field: HTMLInputElement, raw: string): void {
  const entries = [...data];
  const own = entries.find(([name, text]) => name === field.name && text === field.value);
  if (!own || field.matches(':disabled')) return;
  own[1] = raw;
  for (const [name] of entries) data.delete(name);
  for (const [name, text] of entries) data.append(name, text);
}
