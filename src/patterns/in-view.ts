import { parentOf } from '../core/built-in.ts';

/** How much of a tall control, such as a text area, must show. */
const ENOUGH = 16;

/** The boxes around a control that can hide it by scrolling, from the inside out, up to `root`. */
export function scrollersAround(control: Element, root: Element): HTMLElement[] {
  const scrollers: HTMLElement[] = [];
  for (let box = parentOf(control); box && root.contains(box); box = parentOf(box)) {
    const overflows = box.scrollHeight > box.clientHeight + 1;
    if (overflows && getComputedStyle(box).overflowY !== 'visible') scrollers.push(box);
  }
  return scrollers;
}

/** Whether the user sees a control of an overlay without scrolling. */
export function isInView(control: Element, overlay: Element): boolean {
  const { top, height } = control.getBoundingClientRect();
  const line = top + Math.min(height / 2, ENOUGH);
  const frames: { top: number; bottom: number }[] = scrollersAround(control, overlay).map((box) =>
    box.getBoundingClientRect(),
  );
  // An overlay that fits the screen may still be sliding onto it.
  if (overlay.getBoundingClientRect().height > innerHeight + 1)
    frames.push({ top: 0, bottom: innerHeight });
  return frames.every((frame) => frame.top <= line && line <= frame.bottom);
}
