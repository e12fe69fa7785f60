import type { Behavior } from '../core/behavior.ts';
import { claim } from '../core/instances.ts';
import { normalKey, type RawConfig } from '../core/options.ts';
import type { Scope } from '../core/scope.ts';

/**
 * Has a behavior that several modules offer run on the scope's element, with the scope's options of
 * the same names. However many ask for it, it runs once. Call the result on every render.
 */
export function delegate(scope: Scope, shared: Behavior): () => void {
  let passed: object | undefined;
  scope.cleanup(() => claim(scope.element, scope, []));
  return () => {
    if (passed === scope.options) return;
    passed = scope.options;
    const raw: RawConfig = {};
    for (const [name, option] of Object.entries(shared.options)) {
      // A default must not override what the element's other attributes say.
      if (scope.options[name] !== option.default) raw[normalKey(name)] = scope.options[name];
    }
    claim(scope.element, scope, [shared], raw);
  };
}

/** The module whose messages a shared behavior shows on this element. */
export const modulePrefixOf = (element: Element): string =>
  element.hasAttribute('gx-ui') ? 'ux' : 'nx';
