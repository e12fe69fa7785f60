import { behavior } from '../../core/behavior.ts';
import { isOn } from '../../core/options.ts';
import { activeAmong } from '../../patterns/active-link.ts';
import { onLocationChange } from '../../patterns/location.ts';
import { sent } from '../../patterns/sent.ts';
import { message } from './messages.ts';
import { fillLabel } from './naming.ts';
import { navOptions } from './options.ts';

const NAVIGATION = 'nav,[role=navigation]';

/** Names a navigation, and marks the link to the current page. */
export const nav = behavior({
  name: 'a11y-nav',
  prefix: 'ax',
  options: navOptions,
  connect(scope) {
    const { element } = scope;
    onLocationChange(scope, () => scope.update());
    scope.render(() => {
      const { navLabel, label, current } = scope.options;
      // A list stays a list, and a navigation needs no second landmark.
      const outer = element.localName === 'nav' ? null : element.parentElement?.closest(NAVIGATION);
      const takesRole = !outer && !element.matches('ul,ol,menu');
      scope.attr(element, 'role', takesRole ? 'navigation' : undefined, 'fill');
      fillLabel(scope, outer ?? element, navLabel || label || message('navigation'));

      const links = [...element.querySelectorAll<HTMLAnchorElement>('a[href]')];
      const marked = links.filter(
        (link) =>
          isOn(link.getAttribute('ax-current')) ||
          isOn(sent(link, 'aria-current')) ||
          link.getAttribute('href') === current,
      );
      const active = marked.length ? marked : activeAmong(links, false);
      for (const link of links) {
        scope.attr(link, 'aria-current', active.includes(link) ? 'page' : undefined, 'fill');
      }
    });
  },
});
