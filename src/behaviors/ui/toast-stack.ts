import { unobserved } from '../../core/observer.ts';
import type { Options } from '../../core/options.ts';
import type { Scope } from '../../core/scope.ts';
import { shared } from '../../core/shared.ts';
import { isComposing, isRtl } from '../../patterns/dom.ts';
import { together } from '../../patterns/layers.ts';
import { setTopLayer } from '../../patterns/top-layer.ts';
import { topModal } from '../../patterns/top-modal.ts';
import { dismissStyles } from './dismiss.ts';
import { lookOptions, lookStyles } from './look.ts';
import css from './toast.css?inline';

export const toastStyles = [...lookStyles, dismissStyles, css];

export const toastOptions = {
  ...lookOptions,
  /** A bold first line. */
  title: { type: 'string' },
  /** Milliseconds on screen, or 0 to stay. Without it, 5000, or 10000 when it holds a control. */
  duration: { type: 'number', min: 0 },
  /** Where on the screen it stacks. */
  position: {
    type: [
      'top-start',
      'top-center',
      'top-end',
      'top-left',
      'top-right',
      'bottom-start',
      'bottom-center',
      'bottom-end',
      'bottom-left',
      'bottom-right',
    ],
    default: 'top-end',
  },
} as const;

type ToastScope = Pick<Scope, keyof Scope> & { options: Options<typeof toastOptions> };

interface Entry {
  toast: HTMLElement;
  corner?: string;
  /** There is no room for it yet. */
  isWaiting: boolean;
  /** It waits behind another that waits, so it is not drawn or measured, and ignores the page. */
  isAsleep: boolean;
  place(offset: number, fits: boolean): void;
  wake(): void;
}

export interface Showing {
  /** Call it on every render, once the toast is where it belongs. */
  render(records: MutationRecord[]): void;
  end(): void;
}

const GAP = 10;
const LONGEST_TIMEOUT = 2 ** 31 - 1;

const stack = shared('toasts', (): Entry[] => []);

/** Stacks the toasts away from their edge. Those that do not fit wait for their turn. */
function layOut(): void {
  const used: Record<string, number> = {};
  const awake = stack.filter(({ corner, isAsleep }) => corner && !isAsleep);
  const heights = awake.map(({ toast }) => toast.offsetHeight);
  awake.forEach((entry, index) => {
    const corner = entry.corner!;
    const offset = used[corner] ?? 0;
    used[corner] = offset + heights[index]! + GAP;
    entry.place(offset, !offset || used[corner] + GAP < innerHeight);
  });
  wakeNext();
}

/** Wakes the first in a corner where no other waits. It then lays the stack out again. */
function wakeNext(): void {
  const full = new Set<string | undefined>();
  for (const entry of stack) {
    if (!entry.isWaiting || full.has(entry.corner) || !entry.toast.isConnected) continue;
    if (entry.isAsleep) return entry.wake();
    full.add(entry.corner);
  }
}

/** Shows an element as a toast: on top, in the stack, and for as long as nobody is reading it. */
export function present(
  scope: ToastScope,
  toast: HTMLElement,
  dismiss: (reason?: string) => void,
): Showing {
  let elapsed = 0;
  let startedAt = 0;
  let stop: (() => void) | undefined;
  let hovered = false;
  let unwatch: (() => void) | undefined;
  let above: unknown[] = [];
  let cameFrom: HTMLElement | null = null;

  function time(): void {
    if (stop) elapsed += Date.now() - startedAt;
    stop?.();
    stop = undefined;
    const hasControl = toast.querySelector('a[href],button:not(.ux-toast__close)');
    const { duration = hasControl ? 10_000 : 5000 } = scope.options;
    const isRead = hovered || toast.contains(document.activeElement);
    if (!duration || isRead || entry.isWaiting || document.hidden) return;
    startedAt = Date.now();
    stop = scope.timeout(() => dismiss('timeout'), Math.min(duration - elapsed, LONGEST_TIMEOUT));
  }

  const hover = (over: boolean) => (): void => {
    hovered = over;
    time();
  };
  const entry: Entry = {
    toast,
    isWaiting: false,
    isAsleep: false,
    wake() {
      entry.isAsleep = false;
      scope.update();
    },
    place(offset, fits) {
      unobserved(() => {
        scope.style(toast, '--gx-toast-offset', `${offset}px`);
        scope.style(toast, 'visibility', fits ? undefined : 'hidden');
      });
      if (entry.isWaiting === !fits) return;
      entry.isWaiting = !fits;
      time();
    },
  };
  stack.push(entry);

  const leave = (): void => {
    stop?.();
    unwatch?.();
    if (toast.contains(document.activeElement))
      (cameFrom?.isConnected ? cameFrom : topModal())?.focus();
    setTopLayer(scope, toast, false);
    scope.attr(toast, 'gx-toast', undefined);
    scope.style(toast, 'display', undefined);
    stack.splice(stack.indexOf(entry), 1);
    if (!entry.isAsleep) layOut();
  };
  const end = together(
    scope,
    leave,
    scope.on(toast, 'pointerenter', hover(true)),
    scope.on(toast, 'pointerleave', hover(false)),
    scope.on(toast, 'focusin', ({ relatedTarget }) => {
      if (!toast.contains(relatedTarget as Node)) cameFrom = relatedTarget as HTMLElement;
      time();
    }),
    scope.on(toast, 'focusout', time),
    scope.on(document, 'visibilitychange', time),
    scope.on(window, 'resize', layOut),
    scope.on(
      toast,
      'click',
      ({ target }) => (target as Element).closest('.ux-toast__close') && dismiss(),
    ),
    scope.on(toast, 'keydown', (event) => {
      if (event.key !== 'Escape' || event.defaultPrevented || isComposing(event)) return;
      event.preventDefault();
      dismiss('escape');
    }),
  );

  let duration: number | undefined = -1;
  return {
    end,
    render(records) {
      const { position, variant } = scope.options;
      const [start, finish] = isRtl(document.body) ? ['right', 'left'] : ['left', 'right'];
      const corner = position.replace('start', start).replace('end', finish);
      if (!entry.corner) {
        entry.isAsleep = entry.isWaiting = stack.some(
          (other) => other.isWaiting && other.corner === corner,
        );
      }
      entry.corner = corner;
      scope.attr(toast, 'gx-toast', corner);
      scope.style(toast, 'display', entry.isAsleep ? 'none' : undefined);
      if (entry.isAsleep) return wakeNext();
      // Everything that changes the page may have opened or closed a modal.
      unwatch ??= scope.watch(document);
      // Only an alert is read out when it arrives together with its text; most need not interrupt.
      scope.attr(toast, 'role', 'alert', 'fill');
      scope.attr(toast, 'aria-live', variant === 'danger' ? 'assertive' : 'polite', 'fill');

      const place = [topModal(), toast.parentNode];
      // A dialog that is shown again comes out on top of it.
      const hasMoved =
        place.some((node, index) => node !== above[index]) ||
        records.some(
          ({ target, attributeName }) => target === place[0] && attributeName === 'open',
        );
      above = place;
      if (hasMoved) setTopLayer(scope, toast, (hovered = false));
      setTopLayer(scope, toast, true);
      if (hasMoved || !records.length || records.some(({ target }) => toast.contains(target)))
        layOut();
      if (hasMoved || duration !== scope.options.duration) time();
      duration = scope.options.duration;
    },
  };
}
