import { behavior } from '../../core/behavior.ts';
import css from './card.css?inline';
import { applyColors, applyLook, colorOption, lookOptions, lookStyles } from './look.ts';
import { textPart } from './text-part.ts';

/** A box for related content. A `<header>`, a `<footer>` or a first `<img>` runs to its edges. */
export const card = behavior({
  name: 'ui-card',
  prefix: 'ux',
  options: {
    ...lookOptions,
    /** Adds a header with this heading. */
    title: { type: 'string' },
    /** The level of that heading. */
    headingLevel: { type: 'number', default: 2, min: 1, max: 6, integer: true },
    /** Has a shadow in place of a border. */
    elevated: { type: 'boolean', default: false },
    /** Lifts under the pointer. */
    hoverable: { type: 'boolean', default: false },
    /** Background of the header. */
    headerBg: { ...colorOption },
    /** Text colour of the header. Without it, the one that is readable on `header-bg`. */
    headerColor: { ...colorOption },
  },
  styles: [...lookStyles, css],
  connect(scope) {
    scope.render(() => {
      const { title, headingLevel, elevated, hoverable, headerBg, headerColor } = scope.options;
      applyLook(scope, 'card', { elevated, hoverable });
      applyColors(scope, 'header', headerBg, headerColor);
      const header = textPart(scope, 'gx-card-title', title, {
        tag: 'div',
        position: 'afterbegin',
      });
      header?.classList.add('ux-card__header');
      header?.setAttribute('role', 'heading');
      header?.setAttribute('aria-level', `${headingLevel}`);
    });
  },
});
