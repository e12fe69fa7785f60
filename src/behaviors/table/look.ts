/** A browser gives a cell one pixel by itself, which zooming may round up. */
const PADDED_PX = 2;

/**
 * Whether nothing on the page styles this table, so that our own look may. Asking the browser is
 * the only way to tell: rules in a cascade layer, as Tailwind's are, would lose to any of ours.
 * Undefined until the table has a cell to go by.
 */
export function isUnstyled(table: HTMLTableElement): boolean | undefined {
  const cell = table.querySelector('td') ?? table.querySelector('th');
  if (!cell) return undefined;
  const { paddingTop, paddingLeft } = getComputedStyle(cell);
  const isPadded = Math.max(parseFloat(paddingTop), parseFloat(paddingLeft)) >= PADDED_PX;
  const isReset = getComputedStyle(table).borderCollapse === 'collapse';
  const hasUtilities =
    isReset &&
    (table.className || table.querySelector('thead[class],tr[class],th[class],td[class]'));
  return !isPadded && !hasUtilities && !table.hasAttribute('ux-enhance');
}
