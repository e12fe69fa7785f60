import type { Scope } from '../../../core/scope.ts';
import { together } from '../../../patterns/layers.ts';
import { watchValue } from './choice.ts';

/**
 * Keeps the hidden select working: its changes show, and its focus and its validation message go to
 * the text field. Returns what ends that.
 */
export function bindSource(
  scope: Pick<
    Scope,
    'on' | 'cleanup' | 'timeout' | 'attr' | 'release' | 'requestUpdate' | 'update'
  >,
  select: HTMLSelectElement,
  input: HTMLInputElement,
): () => void {
  let invalidAt = -Infinity;
  scope.attr(select, 'gx-combobox-source', '');
  scope.attr(select, 'tabindex', -1);
  scope.attr(select, 'aria-hidden', true);

  function showProblem(): void {
    input.setCustomValidity(select.validationMessage);
    input.reportValidity();
  }

  if (document.activeElement === select) queueMicrotask(() => input.focus());
  return together(
    scope,
    () => scope.release(select),
    watchValue(select, () => scope.requestUpdate()),
    scope.on(select, 'change', () => {
      input.setCustomValidity('');
      scope.requestUpdate();
    }),
    scope.on(select, 'invalid', ({ timeStamp }) => (invalidAt = timeStamp)),
    scope.on(select, 'focus', ({ timeStamp }) => {
      input.focus();
      // The browser focuses the first field that it refuses, to show why.
      if (timeStamp - invalidAt < 100) scope.timeout(showProblem);
    }),
    scope.on(document, 'reset', ({ target }) => {
      if (target !== select.form) return;
      input.setCustomValidity('');
      // The fields are reset after the event.
      scope.timeout(() => scope.update());
    }),
  );
}
