import { builtIn } from '../../core/built-in.ts';
import type { TextField } from '../../core/contracts/fields.ts';
import type { Scope } from '../../core/scope.ts';
import { shared } from '../../core/shared.ts';
import { useRawEntries } from '../../patterns/raw-entries.ts';
import type { Look } from './field-value.ts';

/** What a formatted field is told of the page's events. */
interface Follower {
  /** Its text has changed, by a person's hand or by a script's. */
  edited(): void;
  reset(event: Event): void;
  /** Shows the text in one look until further notice. */
  force(look: Look | undefined): void;
}

type Followers = Map<EventTarget | null, Follower>;

const fieldsOf = (form: HTMLFormElement): Element[] => [...builtIn(form, 'elements')];

/** Also those without a format, which may share a name and a text with one that has. */
const isTextField = (element: Element): element is TextField =>
  element.matches('textarea,input:not([type=checkbox],[type=radio],[type=submit],[type=file])');

/** One listener of each kind serves every field, so that an event costs no more beside many. */
function listen(): Followers {
  const followers: Followers = new Map();
  const on = (type: string, listener: (event: Event) => void): void =>
    addEventListener(type, listener, true);
  const eachIn = (form: EventTarget | null, tell: (follower: Follower) => void): void => {
    if (!(form instanceof HTMLFormElement)) return;
    for (const field of fieldsOf(form)) if (followers.has(field)) tell(followers.get(field)!);
  };

  // Before the listeners within the page, which may ask for the value.
  on('input', ({ target }) => followers.get(target)?.edited());
  on('reset', (event) => eachIn(event.target, (follower) => follower.reset(event)));

  // Back restores the text that a field had, and rounded or masked text has lost the value.
  on('pagehide', () => followers.forEach((follower) => follower.force('editable')));

  if ('FormDataEvent' in window) {
    on('formdata', (event) => {
      const fields = fieldsOf(event.target as HTMLFormElement);
      if (!fields.some((field) => followers.has(field))) return;
      useRawEntries((event as FormDataEvent).formData, fields.filter(isTextField));
    });
  } else {
    on('submit', ({ target }) => {
      eachIn(target, (follower) => follower.force('raw'));
      setTimeout(() => eachIn(target, (follower) => follower.force(undefined)));
    });
  }
  return followers;
}

export function followFields(scope: Scope, follower: Follower): void {
  const followers = shared('formatFollowers', listen);
  followers.set(scope.element, follower);
  scope.cleanup(() => followers.delete(scope.element));
}
