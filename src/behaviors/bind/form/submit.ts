import { h } from '../../../patterns/dom.ts';
import { read, safeKey } from '../state/paths.ts';
import type { Data } from '../state/reactive.ts';
import { stateOf } from '../state/state.ts';
import { formMember } from './controls.ts';

type Handler = (data: Data, event: Event) => unknown;

/** A bound function prints as native code too, but only a page makes one. */
const isBuiltIn = (callee: Handler): boolean =>
  /\{\s*\[native code\]\s*\}\s*$/.test(Function.prototype.toString.call(callee)) &&
  !callee.name.startsWith('bound ');

/** A function of the page's own: in the data, or a global. Throws for anything else. */
export function handlerNamed(form: Element, name: string): Handler {
  const state = stateOf(form);
  const callee = (read(state, name.split('.').map(safeKey)) ??
    Object.getOwnPropertyDescriptor(window, name)?.value) as Handler | undefined;
  if (typeof callee !== 'function' || isBuiltIn(callee)) {
    throw Error(`"${name}" is not a function that the page defined`);
  }
  return callee.bind(state.data);
}

/** Submits as if the button were pressed, so that its value and every listener have their part. */
export function submitAgain(form: HTMLFormElement, submitter?: HTMLButtonElement | null): void {
  const button = submitter?.form === form ? submitter : undefined;
  const requestSubmit = formMember(form, 'requestSubmit') as typeof form.requestSubmit | undefined;
  if (requestSubmit) return requestSubmit.call(form, button);
  if (button) return button.click();
  const standIn = form.appendChild(h('button', { type: 'submit', hidden: '' }));
  standIn.click();
  standIn.remove();
}
