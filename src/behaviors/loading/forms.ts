import { requestBegan } from '../../core/contracts/requests.ts';
import { afterPageLoad, navigationApi } from '../../patterns/page-load.ts';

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

function follow(form: Element, destination: Window | Element): void {
  afterPageLoad(destination, requestBegan(form, 'forms'));
}

/** Follows the forms that the browser sends itself. One that a script sends is seen as its request. */
export function watchForms(): void {
  // Nothing else tells of `form.submit()`. A form that fired `submit` as well ends both at once.
  navigationApi()?.addEventListener('navigate', (event) => {
    const { sourceElement: source } = event as { sourceElement?: Element };
    if (source instanceof HTMLFormElement) follow(source, window);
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
        if (destination) follow(form, destination);
      };
      // After every listener of the page; by the timer if one of them stops the event on its way.
      const timer = setTimeout(decide, 0, event);
      addEventListener('submit', decide);
    },
    true,
  );
}
