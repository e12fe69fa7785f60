import { parentOf } from '../../../core/built-in.ts';
import type { Scope } from '../../../core/scope.ts';
import { reactive, type Data } from '../state/reactive.ts';
import { createState, layers, rebind, stateOf, type State } from '../state/state.ts';

export interface FormState extends Data {
  pristine: boolean;
  dirty: boolean;
  valid: boolean;
  invalid: boolean;
  /** An async rule has yet to answer. */
  pending: boolean;
  errors: Record<string, string[]>;
  touched: Set<string>;
}

const live = new WeakSet<object>();

/**
 * Makes `formState` this form's for everything within it. Outside it, the name is that of the
 * scope's first form. Call the result on every render.
 */
export function provideFormState(scope: Scope): (values: FormState) => void {
  const form = scope.element;
  const formState = reactive({}) as FormState;
  const local = reactive({ formState });
  let below: State | undefined;
  let layer: State | undefined;
  let home: Data | undefined;
  let last: Data = {};

  const outer = (): State => below ?? stateOf(parentOf(form));
  const withdraw = (): void => {
    if (home?.formState === formState) delete home.formState;
  };
  live.add(formState);
  scope.cleanup(() => {
    live.delete(formState);
    withdraw();
    if (layers.get(form) !== layer) return;
    if (below) layers.set(form, below);
    else layers.delete(form);
    rebind(form);
  });

  return (values) => {
    if (!layer) below = layers.get(form);
    if (home !== outer().own) {
      withdraw();
      home = outer().own;
      layer = createState(home, (name) => (name === 'formState' ? local : outer().holderOf(name)));
      layers.set(form, layer);
      rebind(form);
    }
    if (!live.has(home.formState as object)) home.formState = formState;
    // An equal value is not written, so that what depends on it is not run for each key.
    for (const name in values) {
      if (values[name] === last[name]) continue;
      if (jsonOf(values[name]) !== jsonOf(last[name])) formState[name] = values[name];
    }
    last = values;
  };
}

const jsonOf = (value: unknown): string =>
  JSON.stringify(value instanceof Set ? [...(value as Set<unknown>)] : value);
