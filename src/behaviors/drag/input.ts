import { behavior } from '../../core/behavior.ts';
import { claim } from '../../core/instances.ts';
import { board, itemAt, items } from './board.ts';
import { onKeyDown } from './keyboard.ts';
import { withView } from './lazy-view.ts';
import { onPointerDown } from './press.ts';

const input = behavior({
  name: 'drag-input',
  prefix: 'dx',
  options: {},
  shallow: true,
  connect(page) {
    const early = { capture: true, passive: false };
    const holdPage = (event: Event): void => {
      if (board.lift && event.cancelable) event.preventDefault();
    };
    page.on(window, 'keydown', onKeyDown, early);
    page.on(window, 'pointerdown', (event) => onPointerDown(page, event), early);
    // Only a listener that was there before the touch began may keep the page from scrolling.
    page.on(window, 'touchmove', holdPage, early);
    page.on(window, 'touchend', holdPage, early);
    page.on(window, 'pointerover', ({ target }) => itemAt(target) && withView());
    page.on(window, 'focusin', ({ target }) => {
      const { lift } = board;
      const item = itemAt(target);
      if (lift?.byKeyboard && item !== lift.item) lift.interrupt();
      if (item) withView(({ offerHint }) => offerHint(item, target as HTMLElement));
    });
  },
});

/** One set of listeners serves every item, for as long as there is one. */
export const syncInput = (): void =>
  claim(document.documentElement, board, items.size ? [input] : []);
