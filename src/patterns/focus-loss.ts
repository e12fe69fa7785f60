// The body has the focus in three cases: the focused element was taken away, the focus is between
// one element and the next, or it was put down on purpose. A render may step in only in the first.
import type { Scope } from '../core/scope.ts';
import { shared } from '../core/shared.ts';
import { isShown } from './dom.ts';

export interface FocusWatch {
  /**
   * Whether nothing has the focus because its element was removed, moved, hidden or disabled.
   * False while the focus is on its way, and after a click on nothing or a `blur()`.
   */
  isLost: () => boolean;
  stop: () => void;
}

const page = shared('focusWatch', (): { users: number; watch?: FocusWatch } => ({ users: 0 }));

const isNowhere = (): boolean => (document.activeElement ?? document.body) === document.body;

function startWatch(): FocusWatch {
  // A range slips out of a node that leaves the page, even one that is put back at once.
  const place = document.createRange();
  let holder: Element | undefined;
  let wasTaken = false;
  let wasPutDown = false;
  let departure: Event | undefined;

  function hold(element: Element): void {
    holder = element;
    place.selectNodeContents(element);
    wasTaken = wasPutDown = false;
  }

  function holdFocused(): void {
    if (document.activeElement && !isNowhere()) hold(document.activeElement);
  }

  const isTaken = (element: Element): boolean =>
    (wasTaken ||=
      place.startContainer !== element ||
      !element.isConnected ||
      element.matches(':disabled') ||
      (isNowhere() && !isShown(element)));

  function note(event: Event): void {
    const { target, type } = event;
    if (!(target instanceof Element)) return;
    if (type === 'focus') return hold(target);
    // A field that is left reports its change first, when it has lost the focus already.
    if (!isNowhere()) return;
    departure = event;
    if (type !== 'blur') return;
    hold(target);
    // Chromium also blurs an element that it is about to remove.
    queueMicrotask(() => (wasPutDown = holder === target && !isTaken(target)));
  }

  const types = ['focus', 'change', 'blur', 'focusout'];
  for (const type of types) addEventListener(type, note, true);
  holdFocused();

  return {
    isLost() {
      // A window in the background gets no focus events.
      if (holder !== document.activeElement) holdFocused();
      const isGone = !holder || isTaken(holder);
      return isGone && isNowhere() && !wasPutDown && !departure?.eventPhase;
    },
    stop: () => types.forEach((type) => removeEventListener(type, note, true)),
  };
}

/** All who watch share one set of listeners. It stops on disconnect at the latest. */
export function watchFocus(scope: Pick<Scope, 'cleanup'>): FocusWatch {
  const watch = (page.watch ??= startWatch());
  page.users++;
  const stop = scope.cleanup(() => {
    if (--page.users) return;
    watch.stop();
    page.watch = undefined;
  });
  return { isLost: watch.isLost, stop };
}
