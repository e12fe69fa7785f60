import { h } from '../../patterns/dom.ts';
import { setText } from '../../patterns/text.ts';
import type { MessageScope } from './options.ts';
import { text } from './texts.ts';
import { showNewest, viewportOf, type Viewport } from './viewport.ts';

const PART = 'new-items';
const INSET_PX = 12;

/** By a transform, which works in any layout and from any containing block. */
function centerOnEdge(button: HTMLElement, { list, scroller, isPage, isUpward }: Viewport): void {
  button.style.transform = '';
  const own = button.getBoundingClientRect();
  const box = (isPage ? list : scroller).getBoundingClientRect();
  const { top, bottom } = isPage ? { top: 0, bottom: scroller.clientHeight } : box;
  const x = box.left + (box.width - own.width) / 2 - own.left;
  const y = isUpward ? top + INSET_PX - own.top : bottom - INSET_PX - own.bottom;
  button.style.transform = `translate(${Math.round(x)}px, ${Math.round(y)}px)`;
}

/** The button that leads a reader back to the newest edge of a feed. */
export function createNewItemsButton(scope: MessageScope) {
  let view: Viewport;
  let listeners: (() => void)[] = [];

  function jump(): void {
    const { list, scroller, isPage, isUpward } = view;
    showNewest(viewportOf(list, isUpward));
    // The button is about to go, and focus must not go with it.
    if (isPage) scope.attr(list, 'tabindex', -1, 'fill');
    ((isPage ? list : scroller) as HTMLElement).focus({ preventScroll: true });
    scope.update();
  }

  function create(): HTMLElement {
    const edge = `${view.isUpward ? 'top' : 'bottom'}${view.isPage ? ' page' : ''}`;
    const button = h('button', { class: 'rx-new-items', 'data-rx-edge': edge });
    return Object.assign(button, { onclick: jump });
  }

  return {
    show(count: number, viewport: Viewport): void {
      const { list, scroller, isPage } = (view = viewport);
      const anchor = isPage ? (list.closest('table') ?? list) : scroller;
      const button = scope.part(PART, create, 'afterend', anchor);
      setText(button, text(count > 1 ? 'newItems' : 'newItem', { count }));
      centerOnEdge(button, view);
      if (listeners.length) return;
      listeners = ['scroll', 'resize'].map((type) =>
        scope.on(window, type, () => scope.requestUpdate(), { capture: true }),
      );
    },

    hide(): void {
      for (const stop of listeners.splice(0)) stop();
      scope.removePart(PART);
    },
  };
}
