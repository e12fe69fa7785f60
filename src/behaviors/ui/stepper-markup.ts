import { messages } from '../../core/messages.ts';
import type { Scope } from '../../core/scope.ts';
import { h, uniqueId } from '../../patterns/dom.ts';
import { contentOf, showPanel, textOf, titlesOf } from '../../patterns/panels.ts';
import { setText } from '../../patterns/text.ts';

export interface Step {
  step: HTMLElement;
  panel: HTMLElement | undefined;
  name: string;
}

export const NEXT = '[ux-next],[data-next]';
export const PREVIOUS = '[ux-prev],[data-prev]';

export const say = messages('ux', {
  steps: 'Steps',
  stepBack: 'Back',
  stepNext: 'Next',
  stepComplete: 'Completed',
});

/** Back or Next, or a row of nothing but such buttons, which is no panel and no step. */
const isBar = (child: Element): boolean =>
  child.matches(`button,${NEXT},${PREVIOUS}`) ||
  (!!child.querySelector(NEXT) &&
    !!child.querySelector(PREVIOUS) &&
    [...child.childNodes].every((node) =>
      node instanceof Element ? isBar(node) : !(node instanceof Text && node.data.trim()),
    ));

function generateList(scope: Scope, names: string[], hasPanels: boolean): HTMLElement {
  const list = scope.part('steps', () => h('ol', { id: uniqueId() }), 'afterbegin');
  const tag = hasPanels ? 'button' : 'span';
  [...list.children].forEach((step, index) => {
    if (index >= names.length || step.firstElementChild?.localName !== tag) step.remove();
  });
  names.forEach((name, index) => {
    const step = list.children[index] ?? list.appendChild(h('li', {}, h(tag)));
    setText(step.firstElementChild!, name);
  });
  return list;
}

/** Makes the list of steps from names, or finds the author's. What else there is are the panels. */
export function findSteps(scope: Scope, given: string[]): { list: HTMLElement; steps: Step[] } {
  const { element } = scope;
  const content = contentOf(element);
  let panels = content.filter((child) => !isBar(child));
  // Among panels that have titles, whatever else holds Back or Next is their bar.
  const titled = panels.filter(
    (panel) => titlesOf([panel]).length || !panel.querySelector(`${NEXT},${PREVIOUS}`),
  );
  const names = given.length ? given : titlesOf(titled);
  if (names.length && !given.length) panels = titled;
  let list = element;
  if (names.length) list = generateList(scope, names, panels.length > 0);
  else {
    scope.removePart('steps');
    if (panels[0]?.matches('ol,ul')) list = panels.shift()!;
    else panels = [];
  }
  const items = contentOf(list).filter((child) => list !== element || !isBar(child));
  const steps = items.map((step, index) => ({
    step,
    panel: panels[index],
    name: names[index] ?? textOf(step),
  }));
  return { list, steps };
}

export function drawSteps(scope: Scope, steps: Step[], current: number): void {
  steps.forEach(({ step, panel, name }, index) => {
    const isDone = index < current;
    const isCurrent = index === current;
    scope.attr(step, 'gx-step', isDone ? 'complete' : isCurrent ? 'current' : '');
    scope.attr(step, 'aria-current', isCurrent ? 'step' : null);
    if (step.localName !== 'li') scope.attr(step, 'role', 'listitem', 'fill');
    if (isDone) {
      const create = (): Element => h('span', { role: 'img', 'gx-step-check': '' });
      const check = scope.part(`check-${index}`, create, 'beforeend', step);
      scope.attr(check, 'aria-label', say('stepComplete'));
    } else scope.removePart(`check-${index}`);
    if (!panel) return;
    showPanel(scope, panel, 'step', isCurrent);
    scope.attr(panel, 'tabindex', -1, 'fill');
    if (!panel.matches('div,section')) return;
    scope.attr(panel, 'role', 'group', 'fill');
    scope.attr(panel, 'aria-label', name, 'fill');
  });
}

/** Back and Next, for a wizard that has none of its own. */
export function generateControls(scope: Scope): void {
  scope.part('controls', () =>
    h(
      'div',
      { id: uniqueId(), 'gx-step-controls': '' },
      h('button', { 'data-prev': '' }, say('stepBack')),
      h('button', { 'data-next': '' }, say('stepNext')),
    ),
  );
}
