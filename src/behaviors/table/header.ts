import { behavior } from '../../core/behavior.ts';
import { claim } from '../../core/instances.ts';
import { table } from './table.ts';

/** Makes one column sortable, starting its table if nothing else has. */
export const sortableHeader = behavior({
  name: 'sortable-header',
  prefix: 'tx',
  options: {
    /** Whether this column can be sorted, whatever the table says. */
    sortable: { type: 'boolean' },
  },
  connect(scope) {
    const owner = scope.element.closest('table');
    if (!owner || !scope.options.sortable) return;
    claim(owner, scope, [table]);
    // Later, so that the table keeps its state when this header is swapped for another.
    scope.cleanup(() => queueMicrotask(() => claim(owner, scope, [])));
  },
});
