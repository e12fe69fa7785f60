import { builtIn } from '../../../core/built-in.ts';
import type { Scope } from '../../../core/scope.ts';
import type { Field } from '../field.ts';

type Listener = (event: Event) => void;

/** By event type and form. */
const listeners = new Map<string, WeakMap<EventTarget, Set<Listener>>>();

/** A field or a button may name its form from outside it. */
function formOf(target: EventTarget | null): HTMLFormElement | null {
  if (!(target instanceof Element)) return null;
  const closest = builtIn(target, 'closest').bind(target);
  const control = closest<Field>('input,select,textarea,button');
  return control ? control.form : closest('form');
}

/**
 * Hears the events of the scope's form and its fields, before any listener within the page. One
 * listener serves every form, so that a key costs no more beside many.
 */
export function onForm(scope: Scope, type: string, listener: Listener): void {
  if (!listeners.has(type)) {
    const byForm = new WeakMap<EventTarget, Set<Listener>>();
    listeners.set(type, byForm);
    const tell = (event: Event): void => {
      const form = formOf(event.target);
      if (form) byForm.get(form)?.forEach((each) => each(event));
    };
    addEventListener(type, tell, true);
  }
  const byForm = listeners.get(type)!;
  const own = byForm.get(scope.element) ?? new Set();
  const guarded: Listener = (event) => scope.guard(() => listener(event));
  byForm.set(scope.element, own.add(guarded));
  scope.cleanup(() => own.delete(guarded));
}
