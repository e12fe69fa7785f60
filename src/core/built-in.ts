/** A node's own member, even on a form, where a field of that name would stand in for it. */
export const builtIn = <Target extends Node, Name extends keyof Target>(
  node: Target,
  name: Name,
): Target[Name] => Reflect.get(Object.getPrototypeOf(node) as Target, name, node);

export const childrenOf = (element: Element): Element[] => [...builtIn(element, 'children')];

// A walk upwards steps with these two: through a field of either name it would circle for ever.

export const parentNodeOf = (node: Node): ParentNode | null =>
  Reflect.get(Node.prototype, 'parentNode', node);

export const parentOf = (node: Node): HTMLElement | null =>
  Reflect.get(Node.prototype, 'parentElement', node);
