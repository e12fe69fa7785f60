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
