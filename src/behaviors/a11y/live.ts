import { behavior } from '../../core/behavior.ts';
import type { Scope } from '../../core/scope.ts';
import { sent } from '../../patterns/sent.ts';
import { fillLabel } from './naming.ts';
import { liveOptions } from './options.ts';

function connectRegion(scope: Scope<typeof liveOptions>, role?: 'alert' | 'status'): void {
  const { element } = scope;
  scope.render(() => {
    const { live, atomic, label } = scope.options;
    const isAlert = (sent(element, 'role') ?? role) === 'alert';
    scope.attr(element, 'role', role ?? (label ? 'region' : undefined), 'fill');
    scope.attr(element, 'aria-live', live ?? (isAlert ? 'assertive' : 'polite'), 'fill');
    scope.attr(element, 'aria-atomic', atomic && sent(element, 'role') !== 'log', 'fill');
    fillLabel(scope, element, label);
  });
}

/** A region whose changes are read out. */
export const live = behavior({
  name: 'a11y-live',
  prefix: 'ax',
  options: liveOptions,
  shallow: true,
  connect: (scope) => connectRegion(scope),
});

/** An error, which is read out at once. */
export const error = behavior({
  name: 'a11y-error',
  prefix: 'ax',
  options: liveOptions,
  shallow: true,
  connect: (scope) => connectRegion(scope, 'alert'),
});

/** A status, which is read out at the next pause. */
export const status = behavior({
  name: 'a11y-status',
  prefix: 'ax',
  options: liveOptions,
  shallow: true,
  connect: (scope) => connectRegion(scope, 'status'),
});
