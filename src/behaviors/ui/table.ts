import { behavior, type Behavior } from '../../core/behavior.ts';
import { claim } from '../../core/instances.ts';
import { loadOnce, track } from '../../core/loading.ts';
import { applyColors, applyLook, colorOption, lookOptions, lookStyles } from './look.ts';
import css from './table.css?inline';

const loadSorting = (): Promise<Behavior> =>
  import('./table-sort.ts').then(({ tableSort }) => tableSort);

/**
 * The look of a table. It goes on the `<table>`, or on an element around it that then scrolls.
 * @fires ux:sort - With `ux-sortable`, the user sorted by the columns in `detail.sort`.
 */
export const table = behavior({
  name: 'ui-table',
  prefix: 'ux',
  options: {
    ...lookOptions,
    /** Shades every other row. */
    striped: { type: 'boolean', default: false },
    /** Shades the row under the pointer. */
    hoverable: { type: 'boolean', default: false },
    /** Draws lines between the columns too. */
    bordered: { type: 'boolean', default: false },
    /** Keeps the header in view while the rows scroll. */
    stickyHeader: { type: 'boolean', default: false },
    /** Sorts by a column when its header is pressed. */
    sortable: { type: 'boolean', default: false },
    /** Background of the header. */
    headerBg: { ...colorOption },
    /** Text colour of the header. Without it, the one that is readable on `header-bg`. */
    headerColor: { ...colorOption },
  },
  styles: [...lookStyles, css],
  connect(scope) {
    const { element } = scope;
    /** The table that is to be sorted. */
    let sorted: Element | null = null;

    function sortWith(next: Element | null): void {
      if (next === sorted) return;
      if (sorted) claim(sorted, scope, []);
      sorted = next;
      if (!next) return;
      track(
        loadOnce(loadSorting, 'ux').then(
          (sorting) => sorted === next && claim(next, scope, [sorting]),
        ),
      );
    }

    scope.cleanup(() => sortWith(null));
    scope.render(() => {
      const { striped, hoverable, bordered, stickyHeader, sortable, headerBg, headerColor } =
        scope.options;
      const target = element.localName === 'table' ? element : element.querySelector('table');
      // In <gx-table>, sorting is the table module's.
      sortWith(sortable && !scope.host ? target : null);
      if (!target) return;
      applyLook(scope, 'table', { striped, hoverable, bordered, sticky: stickyHeader }, target);
      applyColors(scope, 'header', headerBg, headerColor, target);
    });
  },
});
