import { EnhancementError, isBadInput, report } from './errors.ts';
import { shared } from './shared.ts';

const THRESHOLD = 5;
const TIMEOUT_MS = 60_000;

/** Failures in a row, by module. A module that is absent is closed. */
const circuits = shared('circuits', () => new Map<string, { failures: number; until: number }>());

/** Once the timeout has passed this is false again, and the next outcome decides (half-open). */
export function isCircuitOpen(module: string): boolean {
  const circuit = circuits.get(module);
  return !!circuit && Date.now() < circuit.until;
}

export function recordSuccess(module: string): void {
  circuits.delete(module);
}

/** Reports what a module threw, and counts it unless the page's input was at fault. */
export function recordFailure(module: string, thrown: unknown, element: Element): void {
  report(thrown, { element, module });
  if (isBadInput(thrown) || isCircuitOpen(module)) return;
  const failures = (circuits.get(module)?.failures ?? 0) + 1;
  const opens = failures >= THRESHOLD;
  circuits.set(module, { failures, until: opens ? Date.now() + TIMEOUT_MS : 0 });
  if (opens) {
    report(Object.assign(new EnhancementError('CircuitBreaker OPEN'), { code: 'CIRCUIT_OPEN' }), {
      module,
    });
  }
}
