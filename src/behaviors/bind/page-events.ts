import { builtIn } from '../../core/built-in.ts';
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

/** Follows what changes many fields at once. */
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
}
