import { behavior } from '../../../core/behavior.ts';
import type { ServerErrors } from '../../../core/contracts/services.ts';
import { apiOf, claim } from '../../../core/instances.ts';
import { settled } from '../../../core/loading.ts';
import { controlsOf } from './controls.ts';
import { Feedback, feedbackStyles } from './feedback.ts';
import { form } from './form.ts';

/** Shows the server's messages on a form that has no `bx-form`. */
const serverFeedback = behavior({
  name: 'server-feedback',
  prefix: 'bx',
  styles: feedbackStyles,
  options: {},
  connect(scope) {
    const element = scope.element as HTMLFormElement;
    const feedback = new Feedback(scope);
    scope.render(() => {
      const controls = feedback.fromServer.size ? controlsOf(element) : [];
      feedback.draw(controls, controls);
    });
    for (const type of ['submit', 'reset']) scope.on(element, type, () => feedback.setErrors({}));
    return feedback;
  },
});

/** For a form whose behavior is still on its way. */
export async function validate(
  element: HTMLFormElement,
  submitter?: Element | null,
): Promise<boolean> {
  await settled();
  return apiOf(element, form)?.validate(submitter) ?? true;
}

export async function setErrors(element: HTMLFormElement, errors: ServerErrors): Promise<void> {
  await settled();
  if (!element.isConnected) return;
  const own = apiOf(element, form);
  if (!own) claim(element, serverFeedback, [serverFeedback]);
  (own ?? apiOf(element, serverFeedback))?.setErrors(errors);
}
