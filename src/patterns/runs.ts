import { instances } from '../core/instances.ts';

/** Whether the element runs a behavior, in any notation. By name, since it may be another module's. */
export const runs = (element: Element, name: RegExp): boolean =>
  !!instances.get(element)?.some(({ behavior }) => name.test(behavior.name));
