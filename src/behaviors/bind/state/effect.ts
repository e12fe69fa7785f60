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
    const { scope } = this;
    const isQuiet = scope.behavior.quiet && !isWatchedByOthers(scope.element);
    authored(scope, () => this.evaluate([]), isQuiet);
  }

  private evaluate(changes: Change[]): void {
    const work = (): void => {
      if (this.source !== undefined) this.expression ??= compile(this.source);
      if (this.expression) this.draw(this.expression, this.state, changes);
    };
    attempt(this.scope, this.option, () => tracking(this, work));
  }
}

/** Renders with the expression in an option, also whenever a value that it read changes. */
export function renderWith(scope: Scope, option: string, draw: Draw): Watcher {
  const binding = new Binding(scope, option, draw);
  scope.cleanup(() => forget(binding));
  scope.render((records) => binding.render(records));
  return binding;
}

/** Throws unless the expression can be written to. */
export function pathOf({ path }: Expression, state: State): string[] {
  if (!path) throw Error('not a path');
  return path(state);
}
