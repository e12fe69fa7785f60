/** For an option that is a selector. Refuses one that the browser cannot read. */
export function parseSelector(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  try {
    if (value) document.createDocumentFragment().querySelector(value);
    return value;
  } catch {
    return undefined;
  }
}
