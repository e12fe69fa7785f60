import { parentOf } from '../../../core/built-in.ts';

// Enough of the accessible name computation to tell whether there is a name.

export const idsIn = (element: Element, attribute: string): string[] =>
  element.getAttribute(attribute)?.match(/\S+/g) ?? [];

/** Looks in the element's own tree, which may be a shadow root or not in the page at all. */
export const byId = (from: Element, id: string): Element | null =>
  (from.getRootNode() as ParentNode).querySelector('#' + CSS.escape(id));

export const has = (element: Element, attribute: string): boolean =>
  !!element.getAttribute(attribute)?.trim();

const UNSPOKEN = '[aria-hidden=true],[inert],input[type=hidden],script,noscript,style,desc';

function hidesItself(element: Element): boolean {
  if (element.matches(UNSPOKEN)) return true;
  // Markup that is not in the page has no computed style.
  if (element.isConnected) return getComputedStyle(element).display === 'none';
  return element.hasAttribute('hidden') || (element as HTMLElement).style?.display === 'none';
}

/** Whether assistive technology is kept from the element. */
export function isHidden(element: Element): boolean {
  if (/hidden|collapse/.test(getComputedStyle(element).visibility)) return true;
  for (let node: Element | null = element; node; node = parentOf(node)) {
    if (hidesItself(node)) return true;
  }
  return false;
}

/** `evenHidden` is for what `aria-labelledby` names, which counts although it is not shown. */
function contentSpeaks(element: Element, evenHidden = false): boolean {
  return [...(element.shadowRoot?.childNodes ?? []), ...element.childNodes].some((node) => {
    if (node.nodeType === Node.TEXT_NODE) return node.textContent!.trim();
    const child = node as Element;
    if (node.nodeType !== Node.ELEMENT_NODE || child.matches('select,textarea')) return false;
    if (child.matches('svg>title')) return child.textContent.trim();
    return (evenHidden || !isHidden(child)) && speaks(child, evenHidden);
  });
}

const speaks = (element: Element, evenHidden?: boolean): boolean =>
  ['aria-label', 'alt', 'title'].some((name) => has(element, name)) ||
  (!evenHidden && isLabelledBy(element)) ||
  contentSpeaks(element, evenHidden);

const isLabelledBy = (element: Element): boolean =>
  idsIn(element, 'aria-labelledby').some((id) => {
    const label = byId(element, id);
    return label && speaks(label, true);
  });

function labelsOf(element: Element): Element[] {
  const { labels, id, isConnected } = element as HTMLInputElement;
  if (!labels || isConnected) return [...(labels ?? [])];
  // The browser ties labels to their controls only in the page.
  return [...(element.getRootNode() as ParentNode).querySelectorAll('label')].filter((label) =>
    label.htmlFor ? label.htmlFor === id : label.contains(element),
  );
}

/** From ARIA, a `title` or a `<label>`. */
export function hasLabel(element: Element): boolean {
  return (
    has(element, 'aria-label') ||
    has(element, 'title') ||
    isLabelledBy(element) ||
    labelsOf(element).some((label) => !isHidden(label) && speaks(label))
  );
}

/** From a label or from its content, as buttons and links are named. */
export const hasName = (element: Element): boolean => hasLabel(element) || contentSpeaks(element);
