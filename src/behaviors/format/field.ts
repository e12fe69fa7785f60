import { behavior } from '../../core/behavior.ts';
import { announceValue, formattedFields, type TextField } from '../../core/contracts/fields.ts';
import { messages } from '../../core/messages.ts';
import { isFromHistory, onRestored } from '../../patterns/restored.ts';
import { FieldValue, type Look } from './field-value.ts';
import { followFields } from './field-events.ts';
import css from './field.css?inline';
import { options } from './options.ts';
import { isBeingTyped } from './origin.ts';

/** The other types refuse formatted text, or have a look of their own. */
const FREE_TEXT = /^(text|textarea|tel|search)$/;

const say = messages('fx', { number: 'Enter a number.' });

/** Shows a field's value formatted while it is not being edited, and submits the raw one. */
export const formatField = behavior({
  name: 'format-field',
  prefix: 'fx',
  styles: [css],
  options,
  connect(scope) {
    const field = scope.element as TextField;
    let value: FieldValue | undefined;
    let readWith = scope.options;
    /** The browser is about to read the field, for a server or for its history. */
    let forced: Look | undefined;
    /** The message with which this behavior has made the field invalid. */
    let complaint = '';
    let isFlagged = false;

    function begin(): void {
      value = new FieldValue(scope, field);
      formattedFields.set(field, value);
      announceValue(field);
    }

    function end(): void {
      value?.release();
      value = undefined;
      formattedFields.delete(field);
      complain(false);
    }

    function complain(isUnreadable: boolean, isEditing = false): void {
      // A message that the page has set is the page's to take back.
      if (!field.validity.customError || field.validationMessage === complaint) {
        complaint = isUnreadable ? say('number') : '';
        field.setCustomValidity(complaint);
      }
      // On the way to `-5` the text is no number, so the look waits until the field is left.
      isFlagged = isUnreadable && (isFlagged || !isEditing);
      scope.attr(field, 'fx-unreadable', isFlagged ? '' : undefined);
      scope.attr(field, 'aria-invalid', isFlagged || undefined);
    }

    scope.render(() => {
      if (!FREE_TEXT.test(field.type)) return end();
      if (!value) begin();
      else if (readWith !== scope.options) value.reread();
      readWith = scope.options;
      const isEditing = document.activeElement === field && !field.readOnly;
      value!.show(forced ?? (isEditing ? 'editable' : 'formatted'), isEditing && !forced);
      complain(value!.isUnreadable(), isEditing);
    });
    scope.cleanup(end);

    scope.on(field, 'focus', () => {
      const shown = field.value;
      scope.update();
      // A new value drops the selection that Tab or `select()` makes. A pointer places the caret.
      if (field.value !== shown && !field.matches(':active')) field.select();
    });
    for (const type of ['blur', 'change']) scope.on(field, type, () => scope.update());

    scope.cleanup(
      onRestored(() => {
        const hasNewText = value?.hasNewText();
        if (hasNewText && isFromHistory()) value?.takeTyped();
        if (!hasNewText && !forced) return;
        forced = undefined;
        scope.update();
      }),
    );
    followFields(scope, {
      edited() {
        if (isBeingTyped(field)) value?.takeTyped();
        scope.update();
      },
      reset(event) {
        value?.expectReset(event);
        // The fields get their old values only after this event.
        scope.timeout(() => scope.update());
      },
      force(look) {
        forced = look;
        scope.update();
      },
    });
  },
});
