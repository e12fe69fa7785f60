import { requestBegan } from '../../core/contracts/requests.ts';

/** A download or a 204 leaves the page where it is, and no event says so. */
const GIVE_UP_MS = 10_000;

/** What will show the form's response, if it is on this page. */
function destinationOf(form: Element, submitter: Element | null): Window | Element | undefined {
  // Attributes, since a field named `target` or `method` hides the property.
  const read = (name: string): string | null =>
    submitter?.getAttribute('form' + name) ?? form.getAttribute(name);
  if (read('method')?.toLowerCase() === 'dialog') return undefined;
  const target = read('target') ?? document.querySelector('base')?.target ?? '';
  if (/^(_self|_top|_parent)?$/i.test(target)) return window;
  return [...document.querySelectorAll('iframe')].find(({ name }) => name === target);
}

function follow(form: Element, destination: EventTarget, navigation?: EventTarget): void {
  const endings: [EventTarget | undefined, string][] =
    destination === window
      ? [
          [window, 'pagehide'],
          [window, 'hashchange'],
          [navigation, 'navigateerror'],
        ]
      : [[destination, 'load']];
  const ended = requestBegan(form, 'forms');
  const end = (): void => {
    clearTimeout(timer);
    for (const [target, type] of endings) target?.removeEventListener(type, end);
    ended();
  };
  const timer = setTimeout(end, GIVE_UP_MS);
  for (const [target, type] of endings) target?.addEventListener(type, end);
}

/** Follows the forms that the browser sends itself. One that a script sends is seen as its request. */
export function watchForms(): void {
  const { navigation } = window as { navigation?: EventTarget };
  // Nothing else tells of `form.submit()`. A form that fired `submit` as well ends both at once.
  navigation?.addEventListener('navigate', (event) => {
    const { sourceElement: source } = event as { sourceElement?: Element };
    if (source instanceof HTMLFormElement) follow(source, window, navigation);
  });
  addEventListener(
    'submit',
    (event) => {
      const form = event.target as Element;
      const decide = (last: Event): void => {
        if (last !== event) return;
        removeEventListener('submit', decide);
        clearTimeout(timer);
        const destination = !event.defaultPrevented && destinationOf(form, event.submitter);
        if (destination) follow(form, destination, navigation);
      };
      // After every listener of the page; by the timer if one of them stops the event on its way.
      const timer = setTimeout(decide, 0, event);
      addEventListener('submit', decide);
    },
    true,
  );
}
