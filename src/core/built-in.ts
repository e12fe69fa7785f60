/** An element's own member, even on a form, where a field of that name would stand in for it. */
export const builtIn = <Target extends Element, Name extends keyof Target>(
  element: Target,
  name: Name,
): Target[Name] => Reflect.get(Object.getPrototypeOf(element) as Target, name, element);
