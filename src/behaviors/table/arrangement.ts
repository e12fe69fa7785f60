import { rowOrders } from '../../core/contracts/row-order.ts';
import type { Context } from './features.ts';
import type { TableScope } from './options.ts';
import type { Choices } from './state.ts';

const DRAGGABLE = 'tr[dx-draggable],tr[dx-opts],tr[class*=drag-],tbody[dx-draggable]';

/** Their order on the page is data: a drop reports it, and a form submits it. */
const hasDraggableRows = ({ element }: TableScope): boolean => !!element.querySelector(DRAGGABLE);

/** Matches move up too, which keeps a page's `:nth-child` stripes in step. */
export const movesRows = (scope: TableScope, { sort, filter }: Choices): boolean =>
  !scope.options.server && (sort.length > 0 || (!!filter && !hasDraggableRows(scope)));

/** Puts the rows of the view in its order, or all rows where their order is data. */
export function arrangeRows({ scope, model, choices, view }: Context): void {
  if (!movesRows(scope, choices)) model.arrange();
  else if (hasDraggableRows(scope))
    model.arrange(model.sorted([...model.items.keys()], choices.sort));
  else model.arrange(view.order);
}

/** Lets a drag know what the table would make of a row that is moved. */
export function shareRowOrder(context: Context, isVirtual: () => boolean): void {
  const { scope, model, choices } = context;
  const isSorted = (): boolean => !scope.options.server && choices.sort.length > 0;
  rowOrders.set(model.table, {
    isVirtual,
    // A virtual table hears of each step of a drag, and would sort the row back at once.
    isImposed: () => isSorted() && (model.isRearranged || isVirtual()),
    release() {
      if (isSorted()) context.change({ sort: [], page: choices.page });
    },
  });
  scope.cleanup(() => rowOrders.delete(model.table));
}
