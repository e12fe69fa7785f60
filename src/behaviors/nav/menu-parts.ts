import { contentOf } from '../../patterns/panels.ts';

export interface MenuParts {
  trigger?: HTMLElement;
  menu?: HTMLElement;
}

/** The parts marked `data-{name}-trigger` and `-menu`, or else the first button and what follows it. */
export function menuParts(root: HTMLElement, name: string): MenuParts {
  // The parts of a submenu are its own.
  const first = (selector: string): HTMLElement | undefined =>
    [...root.querySelectorAll<HTMLElement>(selector)].find(
      (part) => !root.contains(part.parentElement!.closest(`[nx-${name}]`)?.parentNode ?? null),
    );
  const marked = first(`[data-${name}-menu]`);
  const trigger = [
    first(`[data-${name}-trigger]`),
    first(':scope > button'),
    // A button further in may be an item. In a page's header, though, the first link is its logo.
    name === 'dropdown' && !marked ? first(':scope > a') : undefined,
    first('button'),
    first(':scope > a'),
  ].find((candidate) => candidate && !marked?.contains(candidate));
  const siblings = trigger ? contentOf(trigger.parentElement!) : [];
  const next = siblings[siblings.indexOf(trigger!) + 1];
  // A marked menu deep within the unmarked one belongs to a submenu.
  const isInner = next !== marked && next?.querySelector(`[data-${name}-trigger],[nx-${name}]`);
  return { trigger, menu: isInner ? next : (marked ?? next) };
}
