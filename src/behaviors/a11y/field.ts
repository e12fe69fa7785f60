import { behavior } from '../../core/behavior.ts';
import { announce } from '../../patterns/announcer.ts';
import { ensureId, h, uniqueId } from '../../patterns/dom.ts';
import { setText } from '../../patterns/text.ts';
import tokens from '../../patterns/tokens.css?inline';
import css from './field.css?inline';
import { canBeRequired, controlsOf, fallbackName, isRequired, type Control } from './input.ts';
import { message } from './messages.ts';
import { fillLabel, hasText } from './naming.ts';
import { fieldOptions } from './options.ts';

const TYPING_PAUSE_MS = 700;
/** The count is announced within this share of the limit. */
const NEAR_LIMIT = 0.2;

/** Ties help, an error and a character count to a control, or to the controls in it. */
export const field = behavior({
  name: 'a11y-field',
  prefix: 'ax',
  options: fieldOptions,
  styles: [tokens, css],
  connect(scope) {
    const { element } = scope;
    const ids = { error: uniqueId(), help: uniqueId(), count: uniqueId() };
    let controls: Control[] = [];
    let cancelAnnouncement: (() => void) | undefined;

    const counted = (): Control | undefined =>
      controls.find(({ maxLength }) => scope.options.count && maxLength > 0);

    /** Inside a wrapper, or else after the control; never in a label, whose text is the name. */
    function renderNote(kind: keyof typeof ids, text: string | undefined): void {
      const id = ids[kind];
      for (const control of controls) {
        scope.token(control, id, text ? true : undefined, 'aria-describedby');
      }
      if (!text) return scope.removePart(kind);
      const role: Record<string, string> = kind === 'error' ? { role: 'alert' } : {};
      const create = (): Element =>
        h('span', { id, class: 'ax-' + kind, 'gx-note': kind, ...role });
      const outside = element.closest('label') ?? (controls[0] === element ? element : undefined);
      setText(scope.part(kind, create, outside ? 'afterend' : 'beforeend', outside), text);
    }

    function renderName(): void {
      const [first] = controls;
      const { label } = scope.options;
      const stray = [...element.querySelectorAll('label')].find(
        (candidate) => !candidate.htmlFor && !candidate.control && hasText(candidate),
      );
      if (first && stray && !first.labels?.length) scope.attr(stray, 'for', ensureId(scope, first));

      const isGroup = controls.length > 1 && !!label;
      if (first !== element) {
        const needsRole = isGroup && !element.matches('fieldset');
        scope.attr(element, 'role', needsRole ? 'group' : undefined, 'fill');
        fillLabel(scope, element, isGroup ? label : undefined);
      }
      for (const control of controls) {
        fillLabel(scope, control, (!isGroup && label) || fallbackName(control));
      }
    }

    scope.on(element, 'input', () => {
      const control = counted();
      if (!control) return;
      scope.update();
      cancelAnnouncement?.();
      const remaining = Math.max(0, control.maxLength - control.value.length);
      if (remaining > control.maxLength * NEAR_LIMIT) return;
      const say = (): void => announce(message('remaining', { remaining }));
      cancelAnnouncement = scope.timeout(say, TYPING_PAUSE_MS);
    });
    // Neither a reset nor a script's new value fires `input`.
    scope.on(document, 'reset', () => scope.timeout(() => scope.update()));
    for (const type of ['change', 'focusin']) scope.on(element, type, () => scope.update());

    scope.render(() => {
      const { error, help } = scope.options;
      const current = controlsOf(element);
      for (const control of controls) if (!current.includes(control)) scope.release(control);
      controls = current;

      renderName();
      // A template with nothing to report may print an empty string, or `false`.
      const problem = error?.trim().replace(/^false$/, '');
      for (const control of controls) {
        const required = canBeRequired(control) ? isRequired(scope, control) : undefined;
        scope.attr(control, 'aria-required', required, 'fill');
        scope.attr(control, 'aria-invalid', problem ? true : undefined, 'fill');
      }
      const limited = counted();
      renderNote('error', problem);
      renderNote('help', help);
      renderNote(
        'count',
        limited && message('count', { count: limited.value.length, max: limited.maxLength }),
      );
    });
  },
});
