// How the page shows and hides an element of its own, learned by watching it.

/** The attributes by which pages show and hide things. */
export type Switches = [hidden: boolean, className: string, style: string];

export const switchesOf = (element: HTMLElement): Switches => [
  element.hasAttribute('hidden'),
  element.className,
  element.style.cssText,
];

export function setSwitches(element: HTMLElement, [hidden, className, style]: Switches): void {
  element.toggleAttribute('hidden', hidden);
  if (element.className !== className) element.className = className;
  if (element.style.cssText !== style) element.style.cssText = style;
}

const hidesItself = (element: Element): boolean => getComputedStyle(element).display === 'none';

export function ancestorAt(element: HTMLElement, depth: number): HTMLElement {
  return depth > 0 && element.parentElement
    ? ancestorAt(element.parentElement, depth - 1)
    : element;
}

/** How many levels up the element is that keeps this one out of sight, such as a backdrop. */
export function depthOfHider(element: HTMLElement): number {
  const parent = element.parentElement;
  if (!parent || hidesItself(element)) return 0;
  const isInherited =
    !element.getClientRects().length || getComputedStyle(parent).visibility !== 'visible';
  return isInherited ? depthOfHider(parent) + 1 : 0;
}
