import { builtIn } from '../../core/built-in.ts';
import { valueListeners } from '../../core/contracts/fields.ts';
import { apiOf, instances } from '../../core/instances.ts';
import { onRestored } from '../../patterns/restored.ts';
import { bind } from './bind.ts';
import { isEditable, isField } from './field.ts';
import type { Group } from './group.ts';
import { model } from './model.ts';
import { commitTyping } from './typing.ts';

function afterReset(form: HTMLFormElement): void {
  const done = new Set<Group>();
  for (const field of [...builtIn(form, 'elements')]) {
    apiOf(field, model)?.reset(done);
    apiOf(field, bind)?.reset();
  }
}

/** What the user can edit goes into the state, and what they cannot is written from it again. */
function afterRestore(): void {
  const elements = [...instances.keys()];
  for (const field of elements) apiOf(field, model)?.catchUp();
  for (const field of elements)
    if (isField(field) && !isEditable(field)) apiOf(field, bind)?.reset();
}

type JQuery = (target: Document) => {
  on(types: string, listener: (event: { target: Element; originalEvent?: Event }) => void): void;
};

let followedJQuery: JQuery | undefined;

/** Select2 and other plugins announce a value through jQuery, whose events reach no native listener. */
function followJQuery(): void {
  const { jQuery } = window as { jQuery?: JQuery };
  if (typeof jQuery !== 'function' || jQuery === followedJQuery) return;
  followedJQuery = jQuery;
  jQuery(document).on('input change', ({ target, originalEvent }) => {
    if (originalEvent || !isField(target)) return;
    apiOf(target, model)?.catchUp();
    // Pages also trigger `change` as they start, which is no edit.
    if (target.form) valueListeners.get(target.form)?.(target, window.event instanceof UIEvent);
  });
}

/** Follows what changes fields without their own events. */
export function listenToFields(): void {
  addEventListener('submit', commitTyping, true);
  addEventListener(
    'reset',
    (event) => {
      const form = event.target;
      if (!(form instanceof HTMLFormElement)) return;
      // The fields get their old values only after this event.
      setTimeout(() => event.defaultPrevented || afterReset(form));
    },
    true,
  );
  onRestored(afterRestore);
  followJQuery();
  // It may load after us.
  for (const type of ['pageshow', 'pointerdown', 'keydown'])
    addEventListener(type, followJQuery, true);
}
