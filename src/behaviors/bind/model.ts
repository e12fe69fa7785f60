import { behavior } from '../../core/behavior.ts';
import { ValidationError } from '../../core/errors.ts';
import { apiOf, instances } from '../../core/instances.ts';
import { isField, isToggle, readField, sentValue, writeField, type Field } from './field.ts';
import { copyOf, hasLostChoice, join, readGroup, type Group } from './group.ts';
import { attempt, pathOf, renderWith } from './state/effect.ts';
import { keep, recall } from './state/keep.ts';
import { locate, read, write, type Path } from './state/paths.ts';
import { flush } from './state/reactive.ts';
import { stateOf } from './state/state.ts';

const MARKER = 'bx-model-id';

/** Ends every debounce, and brings computed fields up to date, before a form is read. */
export function commitTyping(): void {
  instances.forEach((_, field) => apiOf(field, model)?.commit());
  flush();
}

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
    let saved = recall(field, MARKER);
    let sent = sentValue(field);
    let path: Path = [];
    let group: Group | undefined;
    let home: unknown;
    let shown: unknown;
    /** What was typed and has yet to reach the state. */
    let pending: { value: unknown } | undefined;
    let cancel: (() => void) | undefined;
    let committedAt = 0;

    const current = (): unknown => read(stateOf(field), path);
    const enter = (value: unknown): void =>
      void attempt(scope, 'model', () => {
        write(stateOf(field), path, value);
        shown = current();
        if (group) group.entered = shown;
      });
    const commit = (): void => {
      const typed = pending;
      cancel?.();
      pending = undefined;
      if (!typed) return;
      committedAt = Date.now();
      enter(typed.value);
    };
    const leave = (): void => void group?.fields.delete(field);

    renderWith(scope, 'model', (expression, state, changes) => {
      const next = pathOf(expression, state);
      const holder = state.holderOf(next[0]!);
      if (holder !== home || next.join() !== path.join()) group = void leave();
      home = holder;
      path = next;
      // Nothing is chosen in a select without options, and `selected: null` must stay null.
      if (!group && field.options?.length !== 0 && read(state, path.slice(0, -1)) !== null) {
        group = join(field, ...locate(state, path), saved);
        saved = undefined;
        shown = group;
        sent = sentValue(field);
      }
      // A morph takes the marker away along with the value, and a select may get other options.
      const wasReset = changes.some(
        ({ target, attributeName: name }) =>
          target !== field || !name || name === MARKER || name === 'value',
      );
      const isNews = sent !== sentValue(field) && document.activeElement !== field;
      if (isNews || (wasReset && group && hasLostChoice(field, group, current()))) {
        enter(readField(field, current()));
      }
      const value = current();
      if (pending ? wasReset : wasReset || value !== shown || Array.isArray(value)) {
        writeField(field, pending ? pending.value : value);
      }
      shown = value;
      sent = sentValue(field);
    });

    const onEdit = ({ type }: Event): void => {
      if (!path.length) return;
      const { debounce, throttle } = scope.options;
      // While the state has `null`, only the group can tell that a checkbox is one of a list.
      const value = readField(field, current() ?? (group && readGroup(field, group)));
      if (type === 'change' && value === (pending ? pending.value : shown)) return;
      if (!pending && debounce) committedAt = Date.now();
      pending = { value };
      const untilDue = throttle ? committedAt + throttle - Date.now() : debounce;
      const delay = Math.min(debounce || Infinity, untilDue);
      cancel?.();
      if (delay > 0 && !isToggle(field)) cancel = scope.timeout(commit, delay);
      else commit();
    };
    for (const type of ['input', 'change']) scope.on(field, type, onEdit, { capture: true });
    scope.on(field, 'blur', commit);

    keep(scope, MARKER, () => (isSecret || field.files ? undefined : (pending?.value ?? shown)));
    scope.cleanup(leave);
    return {
      path: (): Path => path,
      /** Hands what was typed to the state now. */
      commit,
      reset(): void {
        pending = undefined;
        if (!group) return;
        enter(group.start === undefined ? readGroup(field, group) : copyOf(group.start));
        writeField(field, shown);
      },
    };
  },
});
