import { behavior } from '../../core/behavior.ts';
import { h, uniqueId } from '../../patterns/dom.ts';
import { sent } from '../../patterns/sent.ts';
import { setText } from '../../patterns/text.ts';
import { fillLabel } from './naming.ts';
import { imageOptions } from './options.ts';

/** Gives an image a text alternative and a long description, or marks it as decoration. */
export const image = behavior({
  name: 'a11y-image',
  prefix: 'ax',
  options: imageOptions,
  connect(scope) {
    const { element } = scope;
    const id = uniqueId();

    scope.render(() => {
      const { decorative, label } = scope.options;
      const description = decorative ? undefined : scope.options.description;
      const caption = element.closest('figure')?.querySelector('figcaption')?.textContent.trim();
      // With nothing to go by it stays unnamed: a made-up name would hide the fault from an audit.
      const name = label || element.getAttribute('title') || caption || description;

      if (!element.matches('img,area,input')) {
        scope.attr(element, 'role', decorative ? undefined : 'img', 'fill');
        const hasTitle = !label && element.querySelector(':scope>title');
        fillLabel(scope, element, decorative || hasTitle ? undefined : name);
      } else if (decorative) scope.attr(element, 'alt', '');
      else scope.attr(element, 'alt', sent(element, 'alt') === null ? name : undefined);
      scope.attr(element, 'aria-hidden', decorative || undefined, 'fill');

      scope.token(element, id, description ? true : undefined, 'aria-describedby');
      if (!description) return scope.removePart('description');
      // Hidden, so that it is read as the description and not again, or as part of a link's name.
      const create = (): Element => h('span', { id, hidden: '' });
      setText(scope.part('description', create, 'afterend'), description);
    });
  },
});
