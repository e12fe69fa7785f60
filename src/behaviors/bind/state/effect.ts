import { isWatchedByOthers } from '../../../core/instances.ts';
import { authored, type Change } from '../../../core/observer.ts';
import type { Scope } from '../../../core/scope.ts';
import { compile, type Expression } from '../expression/compile.ts';
import { forget, tracking, type Watcher } from './reactive.ts';
import { stateOf, type State } from './state.ts';

/** Whatever an expression throws is the page's mistake, and not a failure of the module. */
export function attempt<T>(scope: Scope, option: string, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    return void scope.report(option, (error as Error | undefined)?.message ?? String(error));
  }
}

/** A watcher that renders the scope, for as long as that is connected. */
export function watcherOf(scope: Scope): Watcher {
  const watcher = { run: () => scope.update(), sources: [] };
  scope.cleanup(() => forget(watcher));
  return watcher;
}

/** Renders with the expression in an option, also whenever a value that it read changes. */
export function renderWith(
  scope: Scope,
  option: string,
  draw: (expression: Expression, state: State, changes: Change[]) => void,
): Watcher {
  const { element, behavior } = scope;
  const watcher = watcherOf(scope);
  let changes: Change[] = [];
  let source: string | undefined;
  let expression: Expression | undefined;
  let state: State;

  const work = (): void => {
    if (source !== undefined) expression ??= compile(source);
    if (expression) draw(expression, state, changes);
  };
  const run = (): void => attempt(scope, option, () => tracking(watcher, work));
  scope.render((records) => {
    if (source !== (source = scope.options[option] as string)) expression = undefined;
    state = stateOf(element);
    changes = records;
    run();
    changes = [];
  });
  // A changed value leaves the markup as it was, so none of it is read again.
  watcher.run = () => authored(scope, run, behavior.quiet && !isWatchedByOthers(element));
  return watcher;
}

/** Throws unless the expression can be written to. */
export function pathOf({ path }: Expression, state: State): string[] {
  if (!path) throw Error('not a path');
  return path(state);
}
