/** htmx reads each of its attributes with `data-` before it too. */
export const htmxAttribute = (element: Element, name: string): string | null =>
  element.getAttribute(name) ?? element.getAttribute('data-' + name);
