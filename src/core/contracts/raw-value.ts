/** Attributes that hold a machine value, strongest first. */
const SOURCES = '[fx-raw],[fx-value],gx-format[value],time[datetime],data[value]';

/**
 * The unformatted value of an element, or of the first element in it that has one.
 * Undefined means that the text is all there is.
 */
export function rawValueOf(element: Element): string | undefined {
  const source = element.matches(SOURCES)
    ? element
    : element.firstElementChild && element.querySelector(SOURCES);
  if (!source) return undefined;
  return (
    source.getAttribute('fx-raw') ??
    source.getAttribute('fx-value') ??
    source.getAttribute('datetime') ??
    source.getAttribute('value')!
  );
}
