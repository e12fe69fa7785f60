import { authored } from '../core/observer.ts';
import type { Scope } from '../core/scope.ts';
import { shared } from '../core/shared.ts';

type Owner = Pick<Scope, 'connected' | 'guard'>;
export type Steps = Iterator<void, void>;

const waiting = shared('lockstep', () => new Map<Owner, Steps>());

function runAll(): void {
  const running = new Map(waiting);
  waiting.clear();
  while (running.size) {
    running.forEach((steps, scope) => {
      const step = scope.connected && authored(scope, () => scope.guard(() => steps.next()));
      if (!step || step.done) running.delete(scope);
    });
  }
}

/**
 * For work that measures. A read that follows a write makes the browser work out style and layout,
 * so a generator yields between its reads and its writes, and those of all scopes advance together,
 * before the next paint. Newer steps replace the ones that the scope has waiting.
 */
export function inLockstep(scope: Owner, steps: Steps): void {
  if (!waiting.size) queueMicrotask(runAll);
  waiting.set(scope, steps);
}

/** Runs the steps now, for an answer to the user that concerns one element. */
export function runAlone(steps: Steps): void {
  while (!steps.next().done);
}
