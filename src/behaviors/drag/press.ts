import type { Scope } from '../../core/scope.ts';
import { board, handlesOf, itemAt, type Item, type Point } from './board.ts';
import { Lift } from './lift.ts';
import { withView } from './lazy-view.ts';

/** A mouse that moves less than this is clicking. */
const CLICK_SLOP = 4;
/** A finger that moves more than this before the hold is over is scrolling. */
const HOLD_SLOP = 8;
const HOLD_MS = 200;

const CONTROLS =
  'input,textarea,select,button,audio,video,dialog,[aria-modal=true],[contenteditable]:not([contenteditable=false])';

const pointOf = (event: MouseEvent): Point => ({ x: event.clientX, y: event.clientY });

function isGrip(item: Item, target: Element): boolean {
  const handles = handlesOf(item);
  if (item.options.handle || handles.length) return handles.some((grip) => grip.contains(target));
  const control = target.closest(CONTROLS);
  return !control || control.contains(item.element);
}

/** Follows one press from start to end, and turns it into a drag if it is no click and no swipe. */
export function onPointerDown(page: Scope, press: PointerEvent): void {
  if (press.button || (press.pointerType === 'touch' && !press.isPrimary)) return;
  board.pressedAt = press.timeStamp;
  board.lift?.interrupt();
  const target = press.target as Element;
  const item = itemAt(target);
  if (!item || item.options.disabled || !isGrip(item, target)) return;

  const isTouch = press.pointerType === 'touch';
  const start = pointOf(press);
  let lift: Lift | undefined;

  function begin(): void {
    // The last drag may still be waiting for the view.
    if (board.lift) return;
    lift = item?.connected ? new Lift(item, start, false) : undefined;
    if (!lift?.start()) release();
  }

  function follow(event: PointerEvent): void {
    withView(({ followPointer }) =>
      followPointer(lift!, pointOf(event), event.type === 'pointerup'),
    );
  }

  function onMove(event: PointerEvent): void {
    // The button came up where the page could not see it.
    if (press.buttons && !event.buttons && event.isTrusted) return abort();
    const distance = Math.hypot(event.clientX - start.x, event.clientY - start.y);
    if (!lift && distance > (isTouch ? HOLD_SLOP : CLICK_SLOP)) (isTouch ? release : begin)();
    if (lift) follow(event);
  }

  function onUp(event: PointerEvent): void {
    release();
    if (!lift) return;
    follow(event);
    // The click that ends a drag comes in this same task, or not at all.
    page.timeout(listen('click', swallow));
  }

  function abort(): void {
    release();
    lift?.cancel();
  }

  function swallow(event: Event): void {
    event.preventDefault();
    event.stopPropagation();
  }

  const listen = (type: string, listener: (event: PointerEvent) => void): (() => void) =>
    page.on(window, type, listener as EventListener, { capture: true });
  const ofPointer = (type: string, listener: (event: PointerEvent) => void): (() => void) =>
    listen(type, (event) => event.pointerId === press.pointerId && listener(event));
  const release = (): void => undo.forEach((stop) => stop());

  const undo = [
    ofPointer('pointermove', onMove),
    ofPointer('pointerup', onUp),
    ofPointer('pointercancel', abort),
    page.on(window, 'blur', abort),
    listen('contextmenu', isTouch ? swallow : abort),
    // Left to itself, the browser would drag a link or an image, or select text.
    listen('dragstart', swallow),
    listen('selectstart', swallow),
  ];
  if (isTouch) undo.push(page.timeout(begin, HOLD_MS));
}
