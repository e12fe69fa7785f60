import { behavior } from '../../../core/behavior.ts';
import { claim } from '../../../core/instances.ts';
import { form } from './form.ts';

/** Runs `bx-form` on the form that its element wraps. */
export const formWrapper = behavior({
  name: 'form-wrapper',
  prefix: 'bx',
  namespace: 'form',
  options: form.options,
  connect(scope) {
    let inner: Element | null = null;
    const release = (): void => void (inner && claim(inner, scope, []));
    scope.cleanup(release);
    scope.render(() => {
      const next = scope.element.querySelector('form');
      if (next !== inner) release();
      inner = next;
      if (inner) claim(inner, scope, [form], scope.options);
    });
  },
});
