import { behavior } from '../../core/behavior.ts';
import { parentOf } from '../../core/built-in.ts';
import { messages } from '../../core/messages.ts';
import { swallow } from '../../patterns/inactive.ts';
import { isPlainClick } from '../../patterns/location.ts';
import { oncePerPage } from '../../patterns/once-per-page.ts';
import { runs } from '../../patterns/runs.ts';

const say = messages('nx', { confirm: 'Are you sure?' });

/** htmx and Rails send these whatever keys are held, so they are never the browser's alone. */
const sendsRequest = (link: Element): boolean =>
  link.getAttributeNames().some((name) => /(hx-(post|put|patch|delete)|-method)$/.test(name));

/** What makes an element a container. Without these it is taken for a button that a script works. */
const CONTENT = 'p,li,h1,h2,h3,h4,h5,h6,table,button,input,select,textarea';
const BUTTON =
  'button,[role=button],[type=submit],[type=reset],[type=button],[type=image],[type=checkbox],[type=radio]';

/** `onclick`, its like in Alpine, Livewire and `bx-on`, Stimulus' `data-action`, and a tab stop. */
const HANDLER = /click|hx-get$|^(data-action|tabindex)$/;

/** Whether a click does something, unlike one on text or into a field. */
function isPress(target: Element): boolean {
  const control = target.closest(BUTTON + ',label,input,select,textarea');
  if (control) return control.matches(BUTTON);
  for (let node: Element | null = target; node && !node.matches('form'); node = parentOf(node)) {
    if (sendsRequest(node) || node.getAttributeNames().some((name) => HANDLER.test(name)))
      return true;
  }
  return getComputedStyle(target).cursor === 'pointer';
}

/** Whether the element's question is about what was clicked. */
function covers(element: Element, target: Element): boolean {
  if (element.matches('form'))
    return target.closest<HTMLButtonElement>('button,input')?.form === element;
  if (target.closest('a[href]') ?? element.matches('button,input')) return true;
  return !element.querySelector('a') && (!element.querySelector(CONTENT) || isPress(target));
}

/** By element, what hears the clicks and submits within it. */
const useGuards = oncePerPage('confirm', (page) => {
  const guards = new WeakMap<EventTarget, (event: MouseEvent | SubmitEvent) => void>();
  // From the document down, which is before htmx, Turbo and the link's own listeners.
  for (const type of ['click', 'submit'] as const) {
    const tell = (event: MouseEvent | SubmitEvent): void => {
      for (const node of event.composedPath()) guards.get(node)?.(event);
    };
    page.on(document, type, tell, { capture: true });
  }
  return guards;
});

/** Asks before a link is followed, a button is pressed or a form is sent. */
export const confirmation = behavior({
  name: 'confirm',
  prefix: 'nx',
  options: {
    /** The question to ask before leaving. On a container, it covers every link within. */
    confirm: { type: 'string' },
  },
  connect(scope) {
    const { element } = scope;

    function ask(event: Event, target: Element | null): void {
      // The question nearest to the link or the button is the only one.
      for (let node = target; node && node !== element; node = parentOf(node)) {
        if (runs(node, /^confirm$/) && covers(node, target!)) return;
      }
      const question = scope.options.confirm?.replace(/^true$/, '');
      if (!confirm(question || say('confirm'))) swallow(event);
    }

    function onClick(event: MouseEvent): void {
      const target = event.target as Element;
      if (!element.contains(target)) return;
      const link = target.closest('a[href]');
      if (link && !isPlainClick(event) && !sendsRequest(link)) return;
      if (covers(element, target)) ask(event, target);
    }

    const guards = useGuards(scope).set(element, (event) => {
      if (!element.matches('form')) {
        if (event.type === 'click') onClick(event as MouseEvent);
      } else if (event.type === 'submit' && event.target === element) {
        ask(event, (event as SubmitEvent).submitter);
      }
    });
    scope.cleanup(() => guards.delete(element));
  },
});
