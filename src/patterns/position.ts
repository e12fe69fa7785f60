import { autoUpdate, computePosition, flip, offset, shift, size } from '@floating-ui/dom';
import { unobserved } from '../core/observer.ts';
import type { Scope } from '../core/scope.ts';

export const PLACEMENTS = [
  'top',
  'top-start',
  'top-end',
  'bottom',
  'bottom-start',
  'bottom-end',
  'left',
  'left-start',
  'left-end',
  'right',
  'right-start',
  'right-end',
] as const;

export type Placement = (typeof PLACEMENTS)[number];

/** The space that is kept to the viewport's edge, in pixels. */
const padding = 8;

/**
 * Keeps a surface beside its anchor, on the other side when there is no room. The surface gets
 * `gx-side`, and the anchor's width and centre as custom properties. Returns what stops it.
 */
export function follow(
  scope: Pick<Scope, 'attr' | 'style' | 'cleanup'>,
  anchor: Element,
  surface: HTMLElement,
  placement: Placement,
  gap: number,
): () => void {
  let following = true;
  let isPlaced = false;
  // These writes come with every scroll, and concern no behavior.
  const set = (pixels: Record<string, number>): void =>
    unobserved(() => {
      for (const name in pixels) scope.style(surface, name, `${Math.round(pixels[name]!)}px`);
    });
  const middleware = [
    offset(gap),
    flip({
      padding,
      crossAxis: 'alignment',
      fallbackAxisSideDirection: /^(left|right)/.test(placement) ? 'end' : 'none',
    }),
    shift({ padding }),
    size({
      padding,
      apply: ({ availableHeight }) => set({ '--gx-popup-room': Math.max(availableHeight, 96) }),
    }),
  ];

  async function update(): Promise<void> {
    const { left, top, width, height } = anchor.getBoundingClientRect();
    const { scrollTop } = surface;
    // The side is chosen for the whole height, not for what fitted last time.
    set({ '--gx-anchor-width': width, '--gx-popup-room': innerHeight });
    const result = await computePosition(anchor, surface, {
      strategy: 'fixed',
      placement,
      middleware,
    });
    if (!following) return;
    set({
      left: result.x,
      top: result.y,
      '--gx-anchor-x': left + width / 2 - result.x,
      '--gx-anchor-y': top + height / 2 - result.y,
    });
    scope.attr(surface, 'gx-side', result.placement.split('-')[0]);
    if (scrollTop) surface.scrollTop = scrollTop;
    // It got the focus before its height was limited, which may have put that control out of view.
    if (!isPlaced && surface.scrollHeight > surface.clientHeight)
      surface.querySelector(':focus')?.scrollIntoView({ block: 'nearest' });
    isPlaced = true;
  }

  // Until it is placed, it must not be where focusing it would scroll anything.
  set({ left: 0, top: 0 });
  const stop = autoUpdate(anchor, surface, () => void update());
  return scope.cleanup(() => {
    following = false;
    stop();
  });
}
