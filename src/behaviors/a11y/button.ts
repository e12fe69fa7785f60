import { behavior } from '../../core/behavior.ts';
import { clickOnKey } from '../../patterns/activation.ts';
import { ignoreClicks } from '../../patterns/inactive.ts';
import { fillLabel } from './naming.ts';
import { buttonOptions } from './options.ts';

/** Makes any element a button for the keyboard and for screen readers. */
export const button = behavior({
  name: 'a11y-button',
  prefix: 'ax',
  options: buttonOptions,
  shallow: true,
  connect(scope) {
    const { element } = scope;
    scope.on(element, 'keydown', (event) => clickOnKey(event, element));
    ignoreClicks(scope, () => scope.options.loading || element.matches('[aria-disabled=true]'));
    scope.render(() => {
      const { label, loading } = scope.options;
      const isFocusable = element.matches('button,input,summary,a[href]');
      scope.attr(element, 'role', element.matches('summary') ? undefined : 'button', 'fill');
      scope.attr(element, 'tabindex', isFocusable ? undefined : 0, 'fill');
      scope.attr(element, 'aria-busy', loading || undefined, 'fill');
      scope.attr(element, 'aria-disabled', loading || undefined, 'fill');
      fillLabel(scope, element, label);
    });
  },
});
