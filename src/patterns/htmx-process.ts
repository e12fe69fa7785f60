/** Shows new nodes to the page's htmx, if it has one, so that `hx-boost` and their own attributes work. */
export function processWithHtmx(root: Element): void {
  (self as { htmx?: { process?(root: Element): void } }).htmx?.process?.(root);
}
