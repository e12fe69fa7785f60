import type { Scope } from '../../../core/scope.ts';
import { together } from '../../../patterns/layers.ts';
import { onRestored } from '../../../patterns/restored.ts';
import { watchValue, type ValueWatcher } from './watch-value.ts';

/**
 * Keeps the hidden select working: its changes show, and its focus and its validation message go to
 * the text field.
 */
export function bindSource(
  scope: Pick<
    Scope,
    'on' | 'cleanup' | 'timeout' | 'attr' | 'release' | 'requestUpdate' | 'update'
  >,
  select: HTMLSelectElement,
  input: HTMLInputElement,
): ValueWatcher {
  let invalidAt = -Infinity;
  scope.attr(select, 'gx-combobox-source', '');
  scope.attr(select, 'tabindex', -1);
  scope.attr(select, 'aria-hidden', true);

  function showProblem(): void {
    input.setCustomValidity(select.validationMessage);
    input.reportValidity();
  }

  if (document.activeElement === select) queueMicrotask(() => input.focus());
  const watcher = watchValue(select, () => scope.requestUpdate());
  const stop = together(
    scope,
    () => scope.release(select),
    watcher.stop,
    onRestored(() => scope.requestUpdate()),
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
  return { ...watcher, stop };
}
