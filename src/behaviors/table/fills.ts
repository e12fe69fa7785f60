// Which requests bring a server table its rows.
import type { SwapRequest } from '../../core/contracts/swaps.ts';
import { htmxAttribute } from '../../patterns/htmx-attribute.ts';
import type { Context } from './features.ts';

/** Whether replacing this element, or its content, replaces all the rows. */
export function holdsRows({ model }: Context, element: Element | undefined): boolean {
  const { table, items } = model;
  if (element?.parentNode !== table) return !!element?.contains(table);
  // With several bodies, one of them is a row or a group.
  const ends = [items[0], items[items.length - 1]];
  return (
    element.localName === 'tbody' && ends.every((item) => !item || element.contains(item.rows[0]!))
  );
}

/** Whether one of the table's own events set the request off. */
export const isOwn = ({ model }: Context, { cause }: SwapRequest): boolean =>
  cause?.target === model.table && cause.type.startsWith('tx:');

/** The addresses that are known to answer with this table: the page's, and its own. */
function homesOf({ scope, model }: Context): string[] {
  const { table } = model;
  const paths = [scope.host, table, table.tBodies[0]].flatMap(
    (sender) =>
      (sender && (htmxAttribute(sender, 'hx-get') ?? htmxAttribute(sender, 'hx-post'))) ?? [],
  );
  return [location.href, ...paths].map((path) => new URL(path, document.baseURI).pathname);
}

export function fillsRows(context: Context, request: SwapRequest): boolean {
  const { scope, model } = context;
  const { replaces, leaves, pathname } = request;
  if (!scope.options.server || !holdsRows(context, replaces)) return false;
  if (leaves === 'no' || (scope.host ?? model.table).contains(replaces ?? null)) return true;
  // Another page's list must not open at this one's page, or with its search.
  return leaves === 'maybe' && homesOf(context).includes(pathname);
}
