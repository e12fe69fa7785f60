import { behavior } from '../../core/behavior.ts';
import { h } from '../../patterns/dom.ts';
import css from '../../patterns/sr-only.css?inline';
import { setText } from '../../patterns/text.ts';
import { srOnlyOptions } from './options.ts';

/** Text that only screen readers get. It shows while something in it has the focus. */
export const srOnly = behavior({
  name: 'a11y-sr-only',
  prefix: 'ax',
  options: srOnlyOptions,
  styles: [css],
  connect(scope) {
    const { element } = scope;
    for (const type of ['focusin', 'focusout'])
      scope.on(element, type, () => scope.requestUpdate());
    scope.render(() => {
      const { srText } = scope.options;
      const isHidden = !srText && !element.contains(document.activeElement);
      scope.attr(element, 'gx-sr-only', isHidden ? '' : undefined);
      if (!srText) return scope.removePart('sr-text');
      setText(
        scope.part('sr-text', () => h('span', { 'gx-sr-only': '' })),
        srText,
      );
    });
  },
});
