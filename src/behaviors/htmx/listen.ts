import type { Detail as Detail4, Listener } from './details4.ts';

/** Hears an htmx event before the page does, so that a stopped event is not missed. */
export function onFirst<Detail>(
  type: string,
  listener: (event: CustomEvent<Detail>) => void,
): void {
  addEventListener(type, listener as EventListener, true);
}

/** Hears it after the page's elements, and only if none of them has cancelled it. */
export function onLast<Detail>(type: string, listener: (event: CustomEvent<Detail>) => void): void {
  addEventListener(
    type,
    (event) => event.defaultPrevented || listener(event as CustomEvent<Detail>),
  );
}

/** Hears it after the page's elements, and before what the page has put on the window. */
export function onDocument<Detail>(
  type: string,
  listener: (event: CustomEvent<Detail>) => void,
): void {
  document.addEventListener(type, listener as EventListener);
}

/** htmx 4 has some of htmx 2's names too (all, with its compatibility extension), with a context. */
export function onVersion2<Detail>(
  type: string,
  listener: (event: CustomEvent<Detail>) => void,
  hear = onFirst,
): void {
  hear<Detail>(type, (event) => 'ctx' in Object(event.detail) || listener(event));
}

/** htmx 2 has some of htmx 4's names too, but never a context. */
export function onVersion4(type: string, listener: Listener, hear = onFirst): void {
  hear<Detail4>(type, (event) => event.detail?.ctx && listener(event.detail.ctx, event));
}
