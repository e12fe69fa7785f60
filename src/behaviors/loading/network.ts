import { requestBegan } from '../../core/contracts/requests.ts';

type Origin = () => Element | undefined;

/** htmx says itself which element a request is for, and has a switch of its own. */
const HTMX_HEADER = 'HX-Request';

/** A proxy keeps the name, the length and the properties of what it wraps. */
function wrap<Owner, Name extends keyof Owner>(
  owner: Owner,
  name: Name,
  around: (call: () => unknown, self: Owner, args: unknown[]) => unknown,
): void {
  const original = owner[name] as (...args: unknown[]) => unknown;
  owner[name] = new Proxy(original, {
    apply: (_, self: Owner, args: unknown[]) =>
      around(() => original.apply(self, args), self, args),
  }) as Owner[Name];
}

export function watchFetch(currentOrigin: Origin): void {
  wrap(window, 'fetch', (call, _, [, init]) => {
    const origin = currentOrigin();
    const response = call();
    const isHtmx = HTMX_HEADER in Object((init as RequestInit | undefined)?.headers);
    if (!origin || isHtmx || !(response instanceof Promise)) return response;
    // The caller gets the derived promise, so that a failure it ignores still counts as unhandled.
    return response.finally(requestBegan(origin, 'fetch'));
  });
}

export function watchXhr(currentOrigin: Origin): void {
  const { prototype } = XMLHttpRequest;
  const fromHtmx = new WeakSet<XMLHttpRequest>();
  const ends = new WeakMap<XMLHttpRequest, () => void>();
  const isDone = (xhr: XMLHttpRequest): boolean =>
    xhr.readyState === xhr.DONE || xhr.readyState === xhr.UNSENT;

  function onLoadEnd(this: XMLHttpRequest): void {
    // A load listener may have sent it again already.
    if (isDone(this)) ends.get(this)?.();
  }

  wrap(prototype, 'open', (call, xhr) => {
    call();
    // Opening again drops the request in flight, without any event.
    ends.get(xhr)?.();
  });
  wrap(prototype, 'setRequestHeader', (call, xhr, [name]) => {
    call();
    if (name === HTMX_HEADER) fromHtmx.add(xhr);
  });
  wrap(prototype, 'send', (call, xhr) => {
    const origin = currentOrigin();
    call();
    if (!origin || fromHtmx.has(xhr) || isDone(xhr)) return;
    ends.set(xhr, requestBegan(origin, 'xhr'));
    xhr.addEventListener('loadend', onLoadEnd);
  });
}
