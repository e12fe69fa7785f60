import { behavior } from '../../../core/behavior.ts';
import type { ServerErrors } from '../../../core/contracts/services.ts';
import { commitTyping } from '../model.ts';
import { attempt, watcherOf } from '../state/effect.ts';
import { isRecord } from '../state/paths.ts';
import { tracking, type Data } from '../state/reactive.ts';
import { Checker } from './checker.ts';
import { controlsOf, dataOf, fieldsOf, type Control } from './controls.ts';
import { Feedback, feedbackStyles, focusControl } from './feedback.ts';
import { provideFormState } from './form-state.ts';
import { Progress } from './progress.ts';
import { handlerNamed, submitAgain } from './submit.ts';

declare global {
  interface GlobalEventHandlersEventMap {
    'bx-form-valid': CustomEvent<{ data: Data }>;
    'bx-form-invalid': CustomEvent<{ errors: Record<string, string[]> }>;
  }
}

const skipsValidation = (submitter?: Element | null): boolean =>
  !!submitter?.hasAttribute('formnovalidate');

/**
 * Validates a form, shows what is wrong, and keeps `formState` in the data.
 * @fires bx-form-valid - A submit passed. `detail.data` has the values. Cancel it to send nothing.
 * @fires bx-form-invalid - A submit was stopped. `detail.errors` has the messages by field.
 */
export const form = behavior({
  name: 'form',
  prefix: 'bx',
  namespace: 'form',
  styles: feedbackStyles,
  options: {
    /** The name of the page's function that gets a valid form's values, in place of a native submit. */
    submit: { type: 'string' },
  },
  connect(scope) {
    const element = scope.element as HTMLFormElement;
    const watcher = watcherOf(scope);
    const progress = new Progress(scope);
    const checker = new Checker(scope);
    const feedback = new Feedback(scope);
    const publish = provideFormState(scope);
    let failures = new Map<Control, string[]>();
    let waits: Promise<unknown>[] = [];
    let errors: Record<string, string[]> = {};
    let attempts = 0;

    function judge(controls: Control[]): void {
      checker.drop((_, field) => !field.isConnected);
      failures = new Map();
      waits = [];
      const messages = new Map<string, string[]>();
      const validity = new Map<Element, boolean>();
      for (const control of controls) {
        const { key, field, fields } = control;
        const verdict = checker.check(control, progress.isTouched(control));
        const own = Array.isArray(verdict) ? verdict : [];
        const all = [...(feedback.fromServer.get(field) ?? []), ...own];
        if (verdict instanceof Promise) waits.push(verdict);
        else for (const one of fields) validity.set(one, !all.length);
        if (own.length) failures.set(control, own);
        if (all.length) messages.set(key, [...(messages.get(key) ?? []), ...all]);
      }
      errors = Object.fromEntries(messages);
      for (const field of fieldsOf(element)) {
        const isValid = validity.get(field);
        mark(field, { valid: isValid, invalid: isValid === false, error: isValid === false });
      }
    }

    function mark(target: Element, classes: Record<string, boolean | undefined>): void {
      for (const name in classes) scope.token(target, 'bx-' + name, classes[name] || undefined);
    }

    scope.render(() =>
      tracking(watcher, () => {
        const controls = controlsOf(element);
        judge(controls);
        const valid = !failures.size && !waits.length;
        const dirty = progress.isDirty;
        const flags = { pristine: !dirty, dirty, valid, invalid: !valid, pending: !!waits.length };
        // The browser's own bubbles would come first, and would stop at fields that are switched off.
        scope.attr(element, 'novalidate', '');
        mark(element, flags);
        publish({ ...flags, errors, touched: progress.touchedAmong(controls) });
        feedback.draw(controls, (control) =>
          progress.isTouched(control) ? failures.get(control)?.[0] : undefined,
        );
      }),
    );

    function conclude(): boolean | Promise<boolean> {
      feedback.update();
      const [first] = failures.keys();
      if (first) {
        focusControl(first);
        scope.emit('bx-form-invalid', { errors });
        return false;
      }
      if (!waits.length) return true;
      const { version } = progress;
      // What the user asked to send is gone once they edit or reset it.
      return Promise.race(waits).then(
        () => scope.connected && version === progress.version && conclude(),
      );
    }

    /** Treats the form as submitted, and shows what is wrong. A promise only for async rules. */
    function validate(submitter?: Element | null): boolean | Promise<boolean> {
      commitTyping();
      if (skipsValidation(submitter)) return true;
      feedback.fromServer.clear();
      checker.drop(({ hasThrown }) => hasThrown);
      progress.touch(controlsOf(element));
      return conclude();
    }

    const setErrors = (body: ServerErrors): void => feedback.setErrors(body);

    function send(event: Event, submitter: HTMLButtonElement | null): void {
      const data = dataOf(element, submitter);
      const name = scope.options.submit;
      if (
        !skipsValidation(submitter) &&
        !scope.emit('bx-form-valid', { data }, { cancelable: true })
      ) {
        return stop(event);
      }
      if (!name) return;
      event.preventDefault();
      const answer = attempt(scope, 'submit', () => handlerNamed(element, name)(data, event));
      Promise.resolve(answer).then(
        (body) => isRecord(body) && body.errors && scope.connected && setErrors(body),
        (error) => scope.report('submit', String(error)),
      );
    }

    // First of all listeners, so that an invalid form, as in the browser's own check, reaches none.
    const onForm = (type: string, listener: (event: Event) => void): unknown =>
      scope.on(window, type, (event) => event.target === element && listener(event), {
        capture: true,
      });
    onForm('submit', (event) => {
      const submitter = (event as SubmitEvent).submitter as HTMLButtonElement | null;
      const current = ++attempts;
      const verdict = validate(submitter);
      if (verdict === true) return send(event, submitter);
      stop(event);
      // A form ignores a submit that is asked for while its event still runs.
      const resume = (): unknown => current === attempts && submitAgain(element, submitter);
      if (verdict) void verdict.then((isValid) => isValid && scope.timeout(resume));
    });
    onForm('reset', (event) =>
      scope.timeout(() => {
        if (event.defaultPrevented) return;
        progress.reset();
        feedback.fromServer.clear();
        feedback.update();
      }),
    );

    return { validate, setErrors };
  },
});

function stop(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}
