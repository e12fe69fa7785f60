import { parentOf } from '../built-in.ts';

declare global {
  interface GlobalEventHandlersEventMap {
    /** The target must be seen: whatever hides it shows it before this event ends. */
    'genx:reveal': Event;
  }
}

/** Opens every `<details>`, tab, section and step that hides the element. */
export function reveal(element: Element): void {
  for (let node = element, parent; (parent = parentOf(node)); node = parent) {
    if (parent instanceof HTMLDetailsElement && node.localName !== 'summary') parent.open = true;
  }
  element.dispatchEvent(new Event('genx:reveal', { bubbles: true }));
}
