import { behavior } from '../../core/behavior.ts';
import tokens from '../../patterns/tokens.css?inline';
import { Connection, sharedConnection } from './connection.ts';
import { endpointOf, endpointOptions, parseSource } from './endpoint.ts';
import feedStyles from './feed.css?inline';
import { fieldsAsJson, fieldsOf, submission } from './form.ts';
import { asText } from './message.ts';
import { messageOptions } from './options.ts';
import { createReceiver } from './receiver.ts';
import { templateIn } from './template.ts';
import type { Endpoint } from './transport.ts';

/**
 * Shows what a server sends by Server-Sent Events, a WebSocket or long polling.
 * @fires rx:message - A message that the element takes has arrived. Cancel it to ignore the message.
 * @fires rx:status - `data-rx-status` changed.
 * @fires rx:reconnect - The connection is back, and messages may have been missed.
 */
export const stream = behavior({
  name: 'stream',
  prefix: 'rx',
  options: {
    ...endpointOptions,
    ...messageOptions,
    /** Resets a form once a socket has queued it, or a server has accepted it. */
    reset: { type: 'boolean', default: false },
  },
  styles: [tokens, feedStyles],
  connect(scope) {
    const { element } = scope;
    let endpoint: Endpoint | undefined;
    let answerTarget: Element | undefined;
    /** The form whose request has no answer yet. If that is a refusal, its fields are needed. */
    let unanswered: HTMLFormElement | undefined;

    function forms(): Element[] {
      if (element instanceof HTMLFormElement) return [element];
      // A form that a message brought into the element is not there to send.
      const { target, swap } = scope.options;
      const wrapsForm =
        scope.host && (target || !(swap || templateIn(element)) || element.querySelector('output'));
      return [...element.querySelectorAll(`form[rx-send]${wrapsForm ? ',:scope > form' : ''}`)];
    }

    const hasForm = (): boolean => forms().length > 0;
    const receiver = createReceiver<Connection>(scope, {
      option: 'source',
      isOccupied: hasForm,
      ownTarget: (): Element | null => (hasForm() ? element.querySelector('output') : null),
    });

    /** Sends text, or anything else as JSON, over the socket. False when it could not be queued. */
    function send(data: unknown): boolean {
      const connection = receiver.source();
      const problem = connection ? connection.send(asText(data)) : 'no socket is open';
      if (problem) scope.report('source', problem);
      return !problem;
    }

    function reset(form: HTMLFormElement): void {
      // A field named "reset" would hide the method.
      if (scope.options.reset) HTMLFormElement.prototype.reset.call(form);
    }

    function submit(to: Endpoint, form: HTMLFormElement, submitter: HTMLElement | null): void {
      const fields = fieldsOf(form, submitter);
      if (to.transport === 'ws') return void (send(fieldsAsJson(fields)) && reset(form));

      const action = submitter?.getAttribute('formaction') || to.url;
      if (!parseSource(action)) return scope.report('source', `bad formaction "${action}"`);
      const method = (submitter as HTMLButtonElement | null)?.formMethod?.toUpperCase();
      const request = submission(
        { ...to, url: action },
        form,
        fields,
        method || scope.options.method,
      );
      // The last answer's remains must land before the target is cleared.
      receiver.close();
      receiver.display.clear();
      receiver.follow(() => new Connection(request));
      unanswered = form;
      scope.update();
    }

    function resetIfAccepted(): void {
      const form = unanswered;
      const status = receiver.source()?.status;
      if (!form || status === 'connecting') return;
      unanswered = undefined;
      if (status && status !== 'failed') reset(form);
    }

    /** Screen readers then read an answer once, and not again with each word. */
    function markBusy(): void {
      const connection = receiver.source();
      const isAnswering = connection?.endpoint.isOnce && !connection.isOver;
      const target = isAnswering ? receiver.display.target() : undefined;
      if (answerTarget && answerTarget !== target) scope.attr(answerTarget, 'aria-busy', undefined);
      if (target) scope.attr(target, 'aria-busy', true);
      answerTarget = target;
    }

    scope.on(element, 'submit', (event) => {
      const form = event.target as HTMLFormElement;
      if (event.defaultPrevented || !endpoint || !forms().includes(form)) return;
      // Such a button only closes the dialog around the form.
      if (event.submitter?.matches('[formmethod=dialog i]')) return;
      event.preventDefault();
      submit(endpoint, form, event.submitter);
    });

    // What the user has typed since is not to be lost.
    scope.on(element, 'input', () => (unanswered = undefined));

    scope.render((records) => {
      const { source = '', body = '' } = scope.options;
      endpoint = endpointOf(scope.options);
      // A form's request waits for its submit.
      const listensTo = endpoint?.transport === 'ws' || !hasForm() ? endpoint : undefined;
      receiver.tune(source + body, listensTo, (id) => listensTo && sharedConnection(listensTo, id));
      markBusy();
      resetIfAccepted();
      receiver.render(records);
    });

    return { send, open: receiver.open, close: receiver.close };
  },
});
