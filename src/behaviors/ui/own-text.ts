/** What the page wrote in an element, without generated parts or the options of a list. */
export function ownText(element: Element): string {
  const read = (node: Node): string => {
    if (!(node instanceof Element)) return node instanceof Text ? node.data : '';
    return node.matches('[gx-part],select,script,style')
      ? ''
      : [...node.childNodes].map(read).join('');
  };
  return [...element.childNodes].map(read).join('').replace(/\s+/g, ' ').trim();
}
