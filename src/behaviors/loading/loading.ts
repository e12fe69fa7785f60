import { behavior } from '../../core/behavior.ts';
import { announce } from '../../patterns/announcer.ts';
import { h, prefersReducedMotion } from '../../patterns/dom.ts';
import { ignoreClicks } from '../../patterns/inactive.ts';
import palette from '../../patterns/palette.css?inline';
import { drawProgress, progressStyles } from '../../patterns/progress.ts';
import { skeletonStyles } from '../../patterns/skeleton.ts';
import { spinnerStyles } from '../../patterns/spinner.ts';
import { setText } from '../../patterns/text.ts';
import tokens from '../../patterns/tokens.css?inline';
import { Indicator } from './indicator.ts';
import css from './loading.css?inline';
import { options } from './options.ts';
import { text } from './text.ts';

const REGION = 'lx-live-region';
const BUTTON = 'button,a,[role=button],input[type=submit],input[type=button],input[type=image]';

/** The element if it is a button, or the button that is all that `<gx-loading>` holds. */
export function buttonOf(element: Element): Element | undefined {
  const [only, other] = element.querySelectorAll(':scope > :not([gx-part])');
  const candidate = element.localName === 'gx-loading' && !other ? only : element;
  return candidate?.matches(BUTTON) ? candidate : undefined;
}

/**
 * Shows that an element is loading: on request, or while a request that it started is in flight.
 * @fires lx:start - The loading state began.
 * @fires lx:end - The loading state ended.
 */
export const loading = behavior({
  name: 'loading',
  prefix: 'lx',
  options,
  styles: [tokens, palette, spinnerStyles, skeletonStyles, progressStyles, css],
  connect(scope) {
    const { element } = scope;
    const requests = new Set<object>();
    let isBusy = false;
    let isFirstPaint = true;
    /** Set while `minDisplayMs` is running. */
    let cancelHold: (() => void) | undefined;
    let indicator: Indicator | undefined;
    let blocked: Element | undefined;

    const say = (words: string): void =>
      announce(words, { id: REGION, urgent: scope.options.urgent });

    function endHold(): void {
      cancelHold?.();
      cancelHold = undefined;
      scope.update();
    }

    function setBusy(busy: boolean): void {
      const { minDisplayMs, message } = scope.options;
      isBusy = busy;
      if (busy && minDisplayMs) cancelHold = scope.timeout(endHold, minDisplayMs);
      say(busy ? (message ?? text('loading')) : text('complete'));
    }

    function drawBar(): void {
      const { value, max, progressMode, message } = scope.options;
      const isUnknown = progressMode === 'indeterminate' || (isBusy && value === undefined);
      const label = message ?? text('progress');
      drawProgress(scope, { value: isUnknown ? undefined : (value ?? 0), max, label });
      if (isUnknown && prefersReducedMotion()) {
        const note = scope.part('note', () => h('span', { 'aria-hidden': 'true' }));
        setText(note, message ?? text('message'));
      } else scope.removePart('note');
    }

    function draw(): void {
      const { strategy, duration } = scope.options;
      const wasBar = element.getAttribute('gx-loading') === 'progress';
      if (wasBar && strategy !== 'progress') {
        scope.release(element);
        scope.removePart('progress');
        scope.removePart('note');
      }
      const button = isBusy ? buttonOf(element) : undefined;
      if (blocked && blocked !== button) scope.attr(blocked, 'aria-disabled', undefined);
      if ((blocked = button)) scope.attr(button, 'aria-disabled', true);
      scope.attr(element, 'gx-loading', strategy);
      scope.attr(element, 'gx-busy', isBusy ? (button === element ? 'button' : '') : undefined);
      scope.attr(element, 'aria-busy', isBusy || undefined);
      scope.token(element, 'lx-loading', isBusy || undefined);
      scope.style(element, '--gx-fade', strategy === 'fade' ? `${duration}ms` : undefined);

      if (strategy === 'progress') drawBar();
      if (isBusy && strategy !== 'progress')
        (indicator ??= new Indicator(scope, isFirstPaint)).draw();
      else {
        indicator?.remove();
        indicator = undefined;
      }
    }

    // A screen reader hears only a region that was there before the news.
    if (!document.getElementById(REGION)) say('');
    ignoreClicks(scope, () => !!blocked);
    scope.cleanup(() => isBusy && say(text('complete')));
    scope.on(element, 'scroll', () => indicator && scope.update());
    scope.on(window, 'pageshow', ({ persisted }) => {
      if (!persisted) return;
      requests.clear();
      endHold();
    });
    scope.render(() => {
      const busy = scope.options.loading || requests.size > 0 || !!cancelHold;
      const hasChanged = busy !== isBusy;
      if (hasChanged) setBusy(busy);
      draw();
      isFirstPaint = false;
      if (hasChanged) scope.emit(busy ? 'lx:start' : 'lx:end');
    });

    return {
      /** Counts one piece of work as in flight, until the function that it returns is called. */
      begin(): () => void {
        const request = {};
        requests.add(request);
        scope.update();
        return () => void (requests.delete(request) && scope.update());
      },
    };
  },
});

declare global {
  interface GlobalEventHandlersEventMap {
    'lx:start': CustomEvent<null>;
    'lx:end': CustomEvent<null>;
  }
}
