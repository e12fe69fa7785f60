const KEY = Symbol.for('genx');

/**
 * One value per page, however many copies of the library run on it (a script tag beside a bundle).
 * Page-wide mutable state lives here, never in a module-level variable.
 */
export function shared<T>(name: string, create: () => T): T {
  const store = ((globalThis as { [KEY]?: Record<string, unknown> })[KEY] ??= {});
  return (store[name] ??= create()) as T;
}
