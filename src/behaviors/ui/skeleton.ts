import { behavior } from '../../core/behavior.ts';
import { h } from '../../patterns/dom.ts';
import { drawSkeleton, MAX_ROWS, skeletonStyles } from '../../patterns/skeleton.ts';
import { applyLook, lookOptions, lookStyles } from './look.ts';
import css from './skeleton.css?inline';

/** A number of pixels, or a number with a unit. */
function parseLength(value: unknown): string | undefined {
  const length = String(value).trim().replace(/\d$/, '$&px');
  return /^[\d.]+[a-z%]+$/i.test(length) && CSS.supports('width', length) ? length : undefined;
}

/** A placeholder in the shape of content that is still to come. Screen readers skip it. */
export const skeleton = behavior({
  name: 'ui-skeleton',
  prefix: 'ux',
  options: {
    ...lookOptions,
    /** Lines of text, a block or a disc. */
    shape: { type: ['text', 'rect', 'circle'], default: 'text' },
    /** How many lines of text. */
    rows: { type: 'number', default: 1, min: 1, max: MAX_ROWS, integer: true },
    /** A CSS length, or a number of pixels. */
    width: { type: 'string', parse: parseLength },
    /** A CSS length, or a number of pixels. */
    height: { type: 'string', parse: parseLength },
    /** Makes it shimmer. */
    animate: { type: 'boolean', default: true },
  },
  styles: [...lookStyles, skeletonStyles, css],
  connect(scope) {
    const { element } = scope;
    scope.render(() => {
      const { shape, width, height, animate } = scope.options;
      const rows = shape === 'text' ? scope.options.rows : 1;
      applyLook(scope, 'skeleton', { [shape]: true });
      drawSkeleton(
        scope.part('rows', () => h('span')),
        rows,
        animate,
      );
      scope.style(element, '--gx-rows', rows);
      scope.style(element, '--gx-skeleton-width', width);
      scope.style(element, '--gx-skeleton-height', height);
      scope.attr(element, 'aria-hidden', element.matches('[role]') ? undefined : true, 'fill');
    });
  },
});
