import { behavior } from '../../core/behavior.ts';
import { ensureId } from '../../patterns/dom.ts';
import { sent } from '../../patterns/sent.ts';
import { fillLabel, HEADING } from './naming.ts';
import { landmarkOptions } from './options.ts';

const ROLE = /^(banner|complementary|contentinfo|form|main|navigation|region|search)$/i;

const NATIVE_ROLES: Record<string, string> = {
  aside: 'complementary',
  form: 'form',
  main: 'main',
  nav: 'navigation',
  search: 'search',
};

/** Makes an element a landmark. A region or a form is named by its first heading. */
export const landmark = behavior({
  name: 'a11y-landmark',
  prefix: 'ax',
  options: landmarkOptions,
  connect(scope) {
    const { element } = scope;
    scope.render(() => {
      const { role: asked, landmark: word = '', label } = scope.options;
      const isRole = ROLE.test(word);
      if (asked && !ROLE.test(asked)) {
        scope.release(element);
        return scope.report('role', `"${asked}" is not a landmark role`);
      }
      // What a header or a footer is depends on where it stands, which the browser knows.
      const own = element.matches('header,footer') ? undefined : 'region';
      const role = (
        (isRole && word) ||
        asked ||
        (NATIVE_ROLES[element.localName] ?? own)
      )?.toLowerCase();
      scope.attr(element, 'role', role, 'fill');

      const name = label || (isRole ? undefined : word);
      const needsName = !name && !sent(element, 'aria-label') && /^(region|form)$/.test(role ?? '');
      const heading = needsName ? element.querySelector(HEADING) : null;
      fillLabel(scope, element, name);
      scope.attr(
        element,
        'aria-labelledby',
        heading ? ensureId(scope, heading) : undefined,
        'fill',
      );
    });
  },
});
