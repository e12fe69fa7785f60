import type { Scope } from '../core/scope.ts';
import { hasSentClass } from './sent.ts';

/** Classes by which a page's own CSS commonly shows what is current or open. */
const ACTIVE_CLASSES = ['active', 'is-active', 'nx-active', 'show'];

export const hasActiveClass = (element: Element): boolean =>
  ACTIVE_CLASSES.some((name) => hasSentClass(element, name));

/** Moves those of the classes that the page uses on these elements to the active ones. */
export function moveActiveClasses(
  scope: Pick<Scope, 'token'>,
  elements: Element[],
  isActive: (element: Element, index: number) => boolean,
): void {
  for (const name of ACTIVE_CLASSES) {
    if (!elements.some((element) => hasSentClass(element, name))) continue;
    elements.forEach((element, index) => scope.token(element, name, isActive(element, index)));
  }
}

/**
 * For an option that names classes. The result switches them on or off, or hands them back with
 * undefined, and takes off those that the option named before.
 */
export function classSwitch(
  scope: Pick<Scope, 'token'>,
): (element: Element, classes: string, on: boolean | undefined) => void {
  const written = new WeakMap<Element, string[]>();
  return (element, classes, on) => {
    const names: string[] = classes.match(/\S+/g) ?? [];
    for (const old of written.get(element) ?? []) {
      if (!names.includes(old)) scope.token(element, old, undefined);
    }
    for (const name of names) scope.token(element, name, on);
    written.set(element, names);
  };
}
