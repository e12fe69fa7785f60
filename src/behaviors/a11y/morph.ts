/**
 * Whether a morph has reset the element, told by the loss of an attribute that only we write.
 * A host element may render before the attribute is repaired, and so before any record arrives.
 */
export const lostMarker = (element: Element, marker: string, records: MutationRecord[]): boolean =>
  !element.hasAttribute(marker) ||
  records.some(({ target, attributeName }) => target === element && attributeName === marker);
