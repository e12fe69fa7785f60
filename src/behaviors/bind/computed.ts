import { behavior } from '../../core/behavior.ts';
import { compile, useParser } from './expression/compile.ts';
import { parse } from './expression/parse.ts';
import { pathOf, renderWith } from './state/effect.ts';
import { locate } from './state/paths.ts';
import { readersOf, type Watcher } from './state/reactive.ts';

/** For each computed value, its name and who reads it. */
const outputs = new WeakMap<Watcher, [name: string, readers: Set<Watcher>]>();

/** The names of the computed values through which `from` feeds `to`, if it does. */
function routeOf(from: Watcher, to: Watcher, seen = new Set<Watcher>()): string | undefined {
  const [name, readers = []] = outputs.get(from) ?? [];
  for (const reader of readers) {
    if (reader === to) return name;
    const rest = !seen.has(reader) && routeOf(reader, to, seen.add(reader));
    if (rest) return `${name} → ${rest}`;
  }
  return undefined;
}

/** Keeps a value in the state equal to an expression. */
export const computed = behavior({
  name: 'computed',
  prefix: 'bx',
  shallow: true,
  options: {
    /** The expression, which runs again when a value that it read changes. */
    computed: { type: 'string' },
    /** The path that gets the result, and is shown. */
    bind: { type: 'string' },
  },
  connect(scope) {
    // Fetched with this file, which saves a round trip.
    useParser(parse);
    const watcher = renderWith(scope, 'computed', (expression, state) => {
      const { bind } = scope.options;
      if (!bind) throw Error('needs a bx-bind path for its result');
      const target = compile(bind);
      if (!target) return;
      const path = pathOf(target, state);
      const value = expression(state);
      // Each scope and each list row has its own `total`.
      const [holder, key] = path[1] ? locate(state, path) : [state.own, path[0]!];
      outputs.set(watcher, [bind, readersOf(holder, key)]);
      const cycle = routeOf(watcher, watcher);
      if (cycle) throw Error(`cycle: ${cycle} → ${bind}`);
      holder[key] = value;
    });
  },
});
