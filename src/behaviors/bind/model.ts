import { behavior } from '../../core/behavior.ts';
import { formattedFields, valueListeners } from '../../core/contracts/fields.ts';
import { ValidationError } from '../../core/errors.ts';
import { isRestoring } from '../../patterns/restored.ts';
import { runs } from '../../patterns/runs.ts';
import { isListed } from './checklist.ts';
import {
  isField,
  isFilled,
  isToggle,
  readField,
  sentValue,
  SHAPING,
  textOf,
  writeField,
  type Field,
} from './field.ts';
import {
  copyOf,
  hasLostChoice,
  join,
  readGroup,
  readPart,
  type Arrival,
  type Group,
} from './group.ts';
import { attempt, pathOf, renderWith } from './state/effect.ts';
import { keep, recall } from './state/keep.ts';
import { read, readHolder, locate, write, type Path } from './state/paths.ts';
import { untracked } from './state/reactive.ts';
import { stateOf, type State } from './state/state.ts';
import { Typing } from './typing.ts';

const MARKER = 'bx-model-id';
const AT_ONCE = { debounce: 0, throttle: 0 };

/** Whether an attribute that decides what the field can hold is bound. */
const hasBoundShape = (field: Field): boolean =>
  field
    .getAttributeNames()
    .some((name) => name.startsWith('bx-attr:') && SHAPING.test(name.slice(8)));

/** A morph takes the marker away along with the value, and a select may get other options. */
const wasReshaped = (field: Field, changes: MutationRecord[]): boolean =>
  changes.some(
    ({ target, attributeName: name }) =>
      target !== field || !name || name === MARKER || SHAPING.test(name),
  );

/** All that a field shows, as text that can be compared. */
const lookOf = (field: Field): string =>
  isToggle(field) ? `${field.checked}` : textOf(readField(field));

/** Keeps a field and a value in the state the same. */
export const model = behavior({
  name: 'model',
  prefix: 'bx',
  options: {
    /** The path of the value, such as `user.name` or `rows[index].done`. */
    model: { type: 'string' },
    /** Milliseconds without typing before the state follows. */
    debounce: { type: 'number', min: 0, default: 0 },
    /** While typing goes on, the state follows once in this many milliseconds. */
    throttle: { type: 'number', min: 0, default: 0 },
  },
  connect(scope) {
    const field = scope.element as Field;
    if (!isField(field)) throw new ValidationError('not a field', { attribute: 'bx-model' });
    const isSecret = field.type === 'password';
    // What a field that was bound before holds is the state's old value, and no news.
    let arrival: Arrival = field.hasAttribute(MARKER)
      ? { saved: recall(field, MARKER) }
      : { isEdited: isFilled(field) };
    let sent = sentValue(field);
    let path: Path = [];
    let group: Group | undefined;
    let home: unknown;
    /** The value that the field was last given or gave, and what it showed then. */
    let shown: unknown;
    let look = lookOf(field);
    let isWritten = false;

    const current = (): unknown => untracked(() => read(stateOf(field), path));
    const enter = (value: unknown): void =>
      void attempt(scope, 'model', () => {
        untracked(() => write(stateOf(field), path, value));
        shown = current();
        look = lookOf(field);
        if (group) group.entered = shown;
      });
    const typing = new Typing(scope, enter);
    const leave = (): void => void group?.fields.delete(field);

    /** Joins the group of the value at the path. False while the field must be left as it is. */
    function settle(state: State, next: Path): boolean {
      const holder = state.holderOf(next[0]!);
      if (holder !== home || next.join() !== path.join()) group = void leave();
      home = holder;
      path = next;
      // Nothing is chosen in a select without options, and `selected: null` must stay null.
      if (group || field.options?.length === 0 || readHolder(state, path) === null) return true;

      // The markup's value was clamped before the bound limits were there.
      if (field.type === 'range' && arrival.isEdited === false && hasBoundShape(field)) {
        field.value = field.defaultValue;
      }
      group = untracked(() => join(field, ...locate(state, path), arrival));
      const isFirst = 'isEdited' in arrival;
      arrival = {};
      isWritten = false;
      sent = sentValue(field);
      // The form knows its fields by their paths.
      if (field.form) valueListeners.get(field.form)?.(field);
      if (!isFirst || field.type !== 'radio') return true;
      // Checking a radio unchecks the others, one of which may have yet to bring the user's answer.
      scope.requestUpdate();
      return false;
    }

    /** Takes what the field knows better than the state. */
    function takeNews(isReshaped: boolean): void {
      const isSentAnew = sent !== sentValue(field) && document.activeElement !== field;
      if (isSentAnew || (isReshaped && group && hasLostChoice(field, group, current()))) {
        enter(readField(field, current()));
      }
      sent = sentValue(field);
    }

    function draw(state: State, isReshaped: boolean): void {
      const value =
        (field.type === 'checkbox' ? isListed(state, path, field.value) : undefined) ??
        read(state, path);
      const { pending } = typing;
      if (
        pending ? isReshaped : isReshaped || !isWritten || value !== shown || Array.isArray(value)
      ) {
        writeField(field, pending ? pending.value : value);
        look = lookOf(field);
      }
      shown = value;
      isWritten = true;
    }

    /** Text in the state becomes a number field's number, unless the user is typing it elsewhere. */
    function makeNumber(): void {
      const number = formattedFields.get(field)?.number();
      if (number === undefined || typeof shown !== 'string' || typing.pending) return;
      const focused = document.activeElement as Field;
      if (focused === field || !group?.fields.has(focused)) enter(number);
    }

    renderWith(scope, 'model', (expression, state, changes) => {
      if (isRestoring()) catchUp();
      if (!group && hasBoundShape(field) && !runs(field, /^directives$/)) return;
      if (!settle(state, pathOf(expression, state))) return;
      const isReshaped = wasReshaped(field, changes);
      takeNews(isReshaped);
      draw(state, isReshaped);
      makeNumber();
    });

    function onEdit(type?: string): void {
      if (!group) arrival = { isEdited: true };
      if (!path.length) return;
      const value = group ? readPart(field, group, current()) : readField(field, current());
      // A `change` follows the `input` of the same edit, and may come after a script's own value.
      const known = isToggle(field) ? current() : (typing.pending ?? { value: shown }).value;
      if (type === 'change' && value === known) return;
      typing.take(value, type && !isToggle(field) ? scope.options : AT_ONCE);
      // A handler may take the tick back at once, and the list then has no change to tell of.
      if (isToggle(field)) scope.requestUpdate();
    }

    /** Takes in a value that came without an event. */
    function catchUp(): void {
      const before = look;
      look = lookOf(field);
      if (look !== before) onEdit();
    }

    for (const type of ['input', 'change']) {
      scope.on(field, type, () => onEdit(type), { capture: true });
    }
    scope.on(field, 'blur', () => typing.commit());

    keep(scope, MARKER, () => {
      if (isSecret || field.files) return undefined;
      return typing.pending?.value ?? (group && isToggle(field) ? group.read() : shown);
    });
    scope.cleanup(leave);
    return {
      path: (): Path => path,
      catchUp,
      /** `done` has the groups that this reset has dealt with. */
      reset(done: Set<Group>): void {
        typing.drop();
        if (!group) return;
        if (!done.has(group)) {
          enter(group.start === undefined ? readGroup(field, group) : copyOf(group.start));
        }
        done.add(group);
        isWritten = false;
        scope.update();
      },
    };
  },
});
