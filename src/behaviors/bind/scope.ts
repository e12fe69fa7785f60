import { behavior } from '../../core/behavior.ts';
import { parseJson } from '../../core/options.ts';
import { keep } from './state/keep.ts';
import { isRecord } from './state/paths.ts';
import type { Data } from './state/reactive.ts';
import { layers, openScope, rebind, SCOPE_MARKER, stores } from './state/state.ts';

function parseStart(value: unknown): Data | undefined {
  if (value === '' || value === true) return {};
  const start = typeof value === 'string' ? parseJson(value) : value;
  return isRecord(start) ? start : undefined;
}

/** Gives its content a state of its own, behind which the outer state can still be read and set. */
export const nestedScope = behavior({
  name: 'scope',
  prefix: 'bx',
  shallow: true,
  options: {
    /** Start values, as a JSON object. */
    scope: { type: 'json', parse: parseStart },
  },
  connect(scope) {
    const { element } = scope;
    const row = stores.has(element) ? undefined : layers.get(element);
    let start = scope.options.scope;
    openScope(element, start);
    rebind(element);
    // Once for each reading, since the values are in use after that, and change.
    scope.render(() => {
      if (start !== scope.options.scope) openScope(element, (start = scope.options.scope));
    });
    scope.cleanup(() => {
      stores.delete(element);
      if (row) layers.set(element, row);
      else layers.delete(element);
      rebind(element);
    });
    keep(scope, SCOPE_MARKER, () => stores.get(element));
  },
});
