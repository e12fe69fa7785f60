import { OWN_PART } from '../../core/scope.ts';
import { behavior } from '../../core/behavior.ts';
import { isOn } from '../../core/options.ts';
import { keepFromSubmitting } from '../../patterns/activation.ts';
import { hasActiveClass, moveActiveClasses } from '../../patterns/class-list.ts';
import { isComposing } from '../../patterns/dom.ts';
import { swallow } from '../../patterns/inactive.ts';
import panelsCss from '../../patterns/panels.css?inline';
import { focusKeeper, indexIn, onReveal, parseNames, releaser } from '../../patterns/panels.ts';
import { sent } from '../../patterns/sent.ts';
import { activeOptions } from './active-colors.ts';
import { applyColors, applyLook, lookOptions, lookStyles } from './look.ts';
import {
  drawSteps,
  findSteps,
  generateControls,
  NEXT,
  PREVIOUS,
  say,
  type Step,
} from './stepper-markup.ts';
import css from './stepper.css?inline';

const SAVED = 'gx-selected';
/** The fields in which Enter submits a form. */
const SUBMITS_ON_ENTER =
  'input:not([type=button],[type=submit],[type=reset],[type=image],[type=file],[type=color])';

const firstInvalidIn = (steps: Step[]): HTMLInputElement | undefined =>
  steps
    .flatMap(({ panel }) => [
      ...(panel?.querySelectorAll<HTMLInputElement>('input,select,textarea') ?? []),
    ])
    .find((field) => field.willValidate && !field.validity.valid);

/** The step that the page names. One beyond the last means that all are done. */
function givenIndex(steps: Step[], active: string | undefined): number {
  const named = indexIn(steps, active);
  if (named >= 0) return named;
  if (Number(active) >= steps.length) return Number(active);
  const marked = steps.findIndex(
    ({ step }) => isOn(sent(step, 'aria-current')) || hasActiveClass(step),
  );
  return Math.max(0, marked);
}

/**
 * Shows progress through steps. With panels it is a wizard, which shows one at a time.
 * @fires ux:before-change - The step is about to change. Cancelable.
 * @fires ux:change - The step changed. The detail has `index`, `previous`, `name`, `step` and `panel`.
 */
export const stepper = behavior({
  name: 'ui-stepper',
  prefix: 'ux',
  options: {
    /** Names, with commas between them. Each becomes a step, and the children are the panels. */
    steps: { type: 'string', parse: parseNames },
    /** The current step, by name or by index from 0. */
    active: { type: 'string' },
    /** A step cannot be passed while one of its fields is invalid. */
    linear: { type: 'boolean', default: true },
    /** Adds Back and Next to a wizard that has no such buttons of its own. */
    controls: { type: 'boolean', default: true },
    /** Which way the steps run. */
    orientation: { type: ['horizontal', 'vertical'], default: 'horizontal' },
    ...lookOptions,
    ...activeOptions,
  },
  styles: [...lookStyles, panelsCss, css],
  connect(scope) {
    const { element } = scope;
    const saved = element.getAttribute(SAVED);
    let chosen = Number(saved) >= 0 && saved ? Math.floor(+saved) : undefined;
    let given: number | undefined;
    let steps: Step[] = [];
    let current = 0;
    /** It is disabled only after its click, which its own listeners have yet to get. */
    let pressed: Element | undefined;
    const releaseOthers = releaser(scope);
    const own = (selector: string): HTMLElement[] =>
      [...element.querySelectorAll<HTMLElement>(selector)].filter(
        (node) => node.closest('[gx-ui=stepper],[gx-pagination]') === element,
      );
    const keepFocus = focusKeeper(scope, () => own(`${OWN_PART} button`));

    function change(index: number): boolean {
      if (!steps[index]) return false;
      if (index === current) return true;
      const detail = { index, previous: current, ...steps[index] };
      if (!scope.emit('ux:before-change', detail, { cancelable: true })) return false;
      const hadFocus = element.contains(document.activeElement);
      chosen = index;
      scope.update();
      if (hadFocus) detail.panel?.focus();
      scope.emit('ux:change', detail);
      return true;
    }

    /** Goes to a step by name or by index. False if there is none, or the way there is barred. */
    function select(wanted: string | number): boolean {
      const index = indexIn(steps, wanted);
      const invalid =
        scope.options.linear && firstInvalidIn(steps.slice(current, Math.max(0, index)));
      if (!invalid) return change(index);
      showHolderOf(invalid);
      return invalid.reportValidity();
    }

    const showHolderOf = (node: Node): boolean =>
      change(steps.findIndex(({ panel }) => panel?.contains(node)));
    const next = (): boolean => select(current + 1);
    const previous = (): boolean => select(current - 1);

    onReveal(scope, showHolderOf);

    scope.on(
      element,
      'click',
      (event) => {
        const button = own(`${NEXT},${PREVIOUS},[gx-step] button`).find((candidate) =>
          candidate.contains(event.target as Node),
        );
        if (!button) return;
        pressed = button;
        scope.timeout(() => {
          pressed = undefined;
          scope.update();
        });
        const index = steps.findIndex(({ step }) => step.contains(button));
        const moved = button.matches(NEXT)
          ? next()
          : button.matches(PREVIOUS)
            ? previous()
            : select(index);
        if (moved) event.preventDefault();
        else swallow(event);
      },
      { capture: true },
    );

    // Enter would press the form's submit button, though that is on a later step.
    scope.on(element, 'keydown', (event) => {
      const field = event.target as HTMLInputElement;
      if (event.key !== 'Enter' || event.defaultPrevented || isComposing(event)) return;
      const isEarly = steps[current + 1] && steps[current]!.panel?.contains(field);
      if (!isEarly || !field.matches(SUBMITS_ON_ENTER) || !field.form?.contains(element)) return;
      event.preventDefault();
      next();
    });

    scope.render(() => {
      const { active, activeBg, activeColor, controls, orientation } = scope.options;
      applyLook(scope, 'stepper', { vertical: orientation === 'vertical' });
      applyColors(scope, 'active', activeBg, activeColor);
      const found = findSteps(scope, scope.options.steps ?? []);
      const { list } = found;
      steps = found.steps;
      const buttons = own(`${NEXT},${PREVIOUS}`);
      releaseOthers([list, ...buttons, ...steps.flatMap(({ step, panel }) => [step, panel])]);

      const isWizard = steps.some(({ panel }) => panel);
      if (steps.length) {
        const before = given;
        given = givenIndex(steps, active);
        if (before !== undefined && before !== given) chosen = undefined;
      }
      current = Math.min(chosen ?? given ?? 0, steps.length - (isWizard ? 1 : 0));
      scope.attr(element, SAVED, chosen ?? null, 'persist');
      for (const node of new Set([element, list])) {
        const isList = node === list && steps.length > 0;
        scope.attr(node, 'gx-steps', isList ? orientation : undefined);
        scope.attr(node, 'role', isList ? 'list' : undefined, 'fill');
        scope.attr(node, 'aria-label', isList ? say('steps') : undefined, 'fill');
      }
      drawSteps(scope, steps, current);
      moveActiveClasses(
        scope,
        steps.map(({ step }) => step),
        (_, index) => index === current,
      );

      const hasOwnButtons = buttons.some((button) => !button.closest(OWN_PART));
      if (isWizard && controls && !hasOwnButtons) generateControls(scope);
      else scope.removePart('controls');
      for (const button of own(`${NEXT},${PREVIOUS}`)) {
        keepFromSubmitting(scope, button);
        const isOff = !steps[current + (button.matches(NEXT) ? 1 : -1)];
        scope.attr(button, 'disabled', isOff && button !== pressed ? '' : undefined);
      }
      keepFocus();
    });

    return { select, next, previous };
  },
});
