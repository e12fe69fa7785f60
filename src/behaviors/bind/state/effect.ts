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

/** Lets a watcher wait for as long as the scope is connected. By default, one that renders it. */
export function watcherOf(
  scope: Scope,
  watcher: Watcher = { run: () => scope.update(), sources: [] },
): Watcher {
  scope.cleanup(() => forget(watcher));
  return watcher;
}

type Draw = (expression: Expression, state: State, changes: Change[]) => void;

/** A class, since a page may have thousands, and closures would take twice the memory. */
class Binding implements Watcher {
  sources: Watcher['sources'] = [];
  declare private readonly scope: Scope;
  declare private readonly option: string;
  declare private readonly draw: Draw;
  declare private source: string | undefined;
  declare private expression: Expression | undefined;
  declare private state: State;

  constructor(scope: Scope, option: string, draw: Draw) {
    this.scope = scope;
    this.option = option;
    this.draw = draw;
  }

  render(changes: Change[]): void {
    const source = this.scope.options[this.option] as string | undefined;
    if (source !== this.source) this.expression = undefined;
    this.source = source;
    this.state = stateOf(this.scope.element);
    this.evaluate(changes);
  }

  /** A changed value leaves the markup as it was, so none of it is read again. */
  run(): void {
    const isQuiet = this.scope.behavior.quiet && !isWatchedByOthers(this.scope.element);
    authored(this.scope, () => this.evaluate([]), isQuiet);
  }

  private evaluate(changes: Change[]): void {
    attempt(this.scope, this.option, () =>
      tracking(this, () => {
        if (this.source !== undefined) this.expression ??= compile(this.source);
        if (this.expression) this.draw(this.expression, this.state, changes);
      }),
    );
  }
}

/** Renders with the expression in an option, also whenever a value that it read changes. */
export function renderWith(scope: Scope, option: string, draw: Draw): Watcher {
  const binding = new Binding(scope, option, draw);
  scope.render((records) => binding.render(records));
  return watcherOf(scope, binding);
}

/** Throws unless the expression can be written to. */
export function pathOf({ path }: Expression, state: State): string[] {
  if (!path) throw Error('not a path');
  return path(state);
}
