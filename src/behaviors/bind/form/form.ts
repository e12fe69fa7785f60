import { behavior } from '../../../core/behavior.ts';
import { valueListeners } from '../../../core/contracts/fields.ts';
import type { ServerErrors } from '../../../core/contracts/services.ts';
import { onRestored } from '../../../patterns/restored.ts';
import { isField, type Field } from '../field.ts';
import { attempt, watcherOf } from '../state/effect.ts';
import { isRecord } from '../state/paths.ts';
import { tracking, type Data } from '../state/reactive.ts';
import { commitTyping } from '../typing.ts';
import { controlsOf, dataOf } from './controls.ts';
import { onForm } from './events.ts';
import { Feedback, feedbackStyles } from './feedback.ts';
import { provideFormState } from './form-state.ts';
import { Judge } from './judge.ts';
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
    const feedback = new Feedback(scope, () => judge.doubtAll());
    const judge: Judge = new Judge(scope, {
      isTouched: (control) => progress.isTouched(control),
      fromServer: ({ field }) => feedback.fromServer.get(field),
    });
    const publish = provideFormState(scope);
    let attempts = 0;

    scope.render((changes) =>
      tracking(watcher, () => {
        const judged = judge.update(changes);
        const { controls, errors, failing, waits } = judge;
        if (judged === controls) progress.noteFields();
        const valid = !failing.size && !waits.size;
        const dirty = progress.isDirty;
        const flags = { pristine: !dirty, dirty, valid, invalid: !valid, pending: !!waits.size };
        // The browser's own bubbles would come first, and would stop at fields that are switched off.
        scope.attr(element, 'novalidate', '');
        for (const [name, isOn] of Object.entries(flags)) {
          scope.token(element, 'bx-' + name, isOn || undefined);
        }
        publish({ ...flags, errors, touched: progress.touchedAmong(controls) });
        feedback.draw(controls, judged, (control) =>
          progress.isTouched(control) ? judge.failuresOf(control)[0] : undefined,
        );
      }),
    );

    // In a microtask: the model's listener comes later, and rules may read what it writes.
    function judgeAgain(field: Field): void {
      judge.doubt(field);
      scope.requestUpdate();
    }

    const onField = (type: string, listener: (field: Field, event: Event) => void): void =>
      onForm(scope, type, (event) => {
        if (isField(event.target as Element)) listener(event.target as Field, event);
      });
    onField('input', (field) => {
      progress.noteEdit();
      judgeAgain(field);
    });
    onField('change', (field) => {
      progress.isDirty = true;
      judgeAgain(field);
    });
    onField('focusout', (field, event) => {
      const control = judge.controlOf(field);
      // Turning to another window, or to the next radio of a group, is not leaving.
      if (!control || document.activeElement === field) return;
      if (judge.controlOf((event as FocusEvent).relatedTarget) === control) return;
      progress.touch([control]);
      judgeAgain(field);
    });
    valueListeners.set(element, (field, isUsers) => {
      progress.noteValue(isUsers);
      judgeAgain(field as Field);
    });
    scope.cleanup(() => valueListeners.delete(element));
    scope.cleanup(
      onRestored(() => {
        judge.doubtAll();
        scope.requestUpdate();
      }),
    );

    function conclude(): boolean | Promise<boolean> {
      judge.doubtAll();
      feedback.update();
      const { controls, errors, failing, waits } = judge;
      if (failing.size) {
        feedback.leadTo(controls.filter((control) => failing.has(control)));
        scope.emit('bx-form-invalid', { errors });
        return false;
      }
      if (!waits.size) return true;
      const { version } = progress;
      // What the user asked to send is gone once they edit or reset it.
      return Promise.race(waits.values()).then(
        () => scope.connected && version === progress.version && conclude(),
      );
    }

    /** Treats the form as submitted, and shows what is wrong. A promise only for async rules. */
    function validate(submitter?: Element | null): boolean | Promise<boolean> {
      commitTyping();
      if (skipsValidation(submitter)) return true;
      feedback.fromServer.clear();
      judge.retry();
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
    onForm(scope, 'submit', (event) => {
      const submitter = (event as SubmitEvent).submitter as HTMLButtonElement | null;
      const current = ++attempts;
      const verdict = validate(submitter);
      if (verdict === true) return send(event, submitter);
      stop(event);
      // A form ignores a submit that is asked for while its event still runs.
      const resume = (): unknown => current === attempts && submitAgain(element, submitter);
      if (verdict) void verdict.then((isValid) => isValid && scope.timeout(resume));
    });
    onForm(scope, 'reset', (event) =>
      scope.timeout(() => {
        if (event.defaultPrevented) return;
        progress.reset();
        feedback.fromServer.clear();
        judge.doubtAll();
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
