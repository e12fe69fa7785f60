const fromLibrary = () => new Error().stack.includes('/src/');

/**
 * Records the listeners, timers and observers that the library starts from now on.
 * `stop()` returns those that are still running.
 */
export function trackLeaks() {
  const running = new Set();
  const restores = [];
  const spy = (owner, name, after) => {
    const original = owner[name];
    owner[name] = function (...args) {
      const result = original.apply(this, args);
      after(this ?? window, args, result);
      return result;
    };
    restores.push(() => (owner[name] = original));
  };
  const forget = (matches) => running.forEach((entry) => matches(entry) && running.delete(entry));

  spy(EventTarget.prototype, 'addEventListener', (target, [type, listener, options]) => {
    if (fromLibrary())
      running.add({ what: `${type} listener`, target, type, listener, signal: options?.signal });
  });
  spy(EventTarget.prototype, 'removeEventListener', (target, [type, listener]) =>
    forget(
      (entry) => entry.target === target && entry.type === type && entry.listener === listener,
    ),
  );
  spy(
    window,
    'setInterval',
    (_, args, id) => fromLibrary() && running.add({ what: 'interval', id }),
  );
  spy(window, 'setTimeout', (_, [, ms = 0], id) => {
    if (fromLibrary()) running.add({ what: `${ms} ms timeout`, id, ends: performance.now() + ms });
  });
  for (const name of ['clearInterval', 'clearTimeout']) {
    spy(window, name, (_, [id]) => forget((entry) => id && entry.id === id));
  }
  for (const { prototype, name } of [ResizeObserver, IntersectionObserver, MutationObserver]) {
    spy(prototype, 'observe', (observer, [node]) => {
      // The registry's own observer is the one that watches the document.
      if (fromLibrary() && node !== document) running.add({ what: name, observer, node });
    });
    spy(prototype, 'disconnect', (observer) => forget((entry) => entry.observer === observer));
    if (!prototype.unobserve) continue;
    spy(prototype, 'unobserve', (observer, [node]) =>
      forget((entry) => entry.observer === observer && entry.node === node),
    );
  }

  return {
    stop() {
      restores.forEach((restore) => restore());
      // A listener goes with its node, and a timeout that is about to end holds nothing for long.
      forget(
        ({ target, signal }) =>
          signal?.aborted || (target instanceof Element && !target.isConnected),
      );
      forget(({ ends }) => ends < performance.now() + 1000);
      return [...running].map(({ what }) => what);
    },
  };
}
