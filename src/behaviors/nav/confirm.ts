import { behavior } from '../../core/behavior.ts';
import { parentOf } from '../../core/built-in.ts';
import { instances } from '../../core/instances.ts';
import { messages } from '../../core/messages.ts';
import { swallow } from '../../patterns/inactive.ts';
import { isPlainClick } from '../../patterns/location.ts';

const say = messages('nx', { confirm: 'Are you sure?' });

/** htmx and Rails send these whatever keys are held, so they are never the browser's alone. */
const sendsRequest = (link: Element): boolean =>
  link.getAttributeNames().some((name) => /(hx-(post|put|patch|delete)|-method)$/.test(name));

const asks = (element: Element): boolean =>
  !!instances.get(element)?.some(({ behavior }) => behavior.name === 'confirm');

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

    function ask(event: Event): void {
      // The question nearest to the link is the only one.
      for (let node = event.target as Element; node !== element; node = parentOf(node)!) {
        if (asks(node)) return;
      }
      const question = scope.options.confirm?.replace(/^true$/, '');
      if (!confirm(question || say('confirm'))) swallow(event);
    }

    // From the document down, which is before htmx, Turbo and the link's own listeners.
    const capture = { capture: true };
    if (element.matches('form')) {
      const onSubmit = (event: SubmitEvent): void => {
        // A button with a question of its own has asked it on the click.
        if (event.target === element && !asks(event.submitter!)) ask(event);
      };
      scope.on(document, 'submit', onSubmit, capture);
    } else {
      const onClick = (event: MouseEvent): void => {
        const target = event.target as Element;
        if (!element.contains(target)) return;
        const link = target.closest('a[href]');
        if (link && !isPlainClick(event) && !sendsRequest(link)) return;
        if (link ?? (element.matches('button,input') || !element.querySelector('a'))) ask(event);
      };
      scope.on(document, 'click', onClick, capture);
    }
  },
});
