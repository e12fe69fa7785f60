import { behavior } from '../../core/behavior.ts';
import { h } from '../../patterns/dom.ts';
import css from './avatar.css?inline';
import { applyLook, lookOptions, lookStyles } from './look.ts';
import { ownText } from './own-text.ts';
import { textPart } from './text-part.ts';

/** The first letters of the first and the last word. */
function initialsOf(name: string): string {
  const [first = '', ...others] = name.match(/[\p{L}\p{N}][^\s]*/gu) ?? [];
  return [first, others.pop() ?? '']
    .map(([letter]) => letter)
    .join('')
    .toUpperCase();
}

/** A picture of someone. Initials stand in when there is none, or when it fails to load. */
export const avatar = behavior({
  name: 'ui-avatar',
  prefix: 'ux',
  options: {
    ...lookOptions,
    /** Who it shows: its accessible name and the source of its initials. Without it, the image's `alt`. */
    name: { type: 'string' },
    /** URL of the picture, in place of an `<img>` child. */
    src: { type: 'string' },
    /** Its outline. */
    shape: { type: ['circle', 'rounded', 'square'], default: 'circle' },
  },
  styles: [...lookStyles, css],
  connect(scope) {
    const { element } = scope;
    for (const type of ['load', 'error']) {
      scope.on(element, type, () => scope.update(), { capture: true });
    }

    scope.render(() => {
      const { src, shape } = scope.options;
      if (src) {
        const picture = scope.part('image', () => h('img', { alt: '' }));
        if (picture.getAttribute('src') !== src) picture.src = src;
      } else scope.removePart('image');

      const image = element.querySelector('img');
      const broken = !!image?.complete && !image.naturalWidth;
      const name = scope.options.name ?? image?.alt ?? '';
      const label = (broken || scope.options.name) && name ? name : undefined;
      const needsInitials = (!image || broken) && !ownText(element) && element.localName !== 'img';
      applyLook(scope, 'avatar', { [shape]: true, broken });
      textPart(scope, 'gx-initials', needsInitials && initialsOf(name));
      scope.attr(
        element,
        'role',
        label && !element.matches('a,button,img,[role=button]') ? 'img' : undefined,
        'fill',
      );
      scope.attr(element, 'aria-label', label, 'fill');
    });
  },
});
