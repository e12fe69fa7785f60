import type { Scope } from '../../core/scope.ts';

/** When each relative time is next looked at. */
const due = new Map<Scope, number>();
let timer: number | undefined;

function tick(): void {
  due.forEach((time, scope) => time > Date.now() || scope.requestUpdate());
}

/** Renders the scope again after `delay`, on the page's one timer. */
export function refreshAfter(scope: Scope, delay: number): void {
  if (!due.has(scope)) {
    scope.cleanup(() => {
      due.delete(scope);
      if (!due.size) timer = void clearInterval(timer);
    });
  }
  due.set(scope, Date.now() + delay);
  timer ??= window.setInterval(tick, 1000);
}
