/** What people do to start a request. */
const GESTURES = ['click', 'submit', 'change', 'input', 'keydown'];

/** Enough for the promise chains that clients such as axios put before a request. */
const MICROTASKS = 30;

interface Origins {
  /** The element whose event is being handled. A timer has none, so its requests stay dark. */
  current: () => Element | undefined;
  /** Whether the user's event is still being handled, even below events that scripts have fired. */
  isInGesture: () => boolean;
}

export function watchOrigin(): Origins {
  let gesture: Event | undefined;
  // `window.event` outlasts an `await` for real input, but not for `click()` or `requestSubmit()`.
  let recent: EventTarget[] | null = null;
  const remember = async (event: Event): Promise<void> => {
    const path = (gesture = event).composedPath();
    setTimeout(() => (gesture = undefined));
    await Promise.resolve();
    recent = path;
    for (let tick = 0; tick < MICROTASKS; tick++) await Promise.resolve();
    recent = null;
  };
  for (const type of GESTURES) {
    addEventListener(type, (event) => void remember(event), true);
  }
  return {
    current() {
      // The handler may have replaced what was pressed, such as the label of a button.
      return (window.event?.composedPath() ?? recent)?.find(
        (node): node is Element => node instanceof Element && document.contains(node),
      );
    },
    isInGesture: () => !!(gesture?.eventPhase || recent),
  };
}
