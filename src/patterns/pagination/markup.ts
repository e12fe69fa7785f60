import { OWN_PART, type Scope } from '../../core/scope.ts';
import { hasActiveClass, moveActiveClasses } from '../class-list.ts';
import { leavesPage } from '../location.ts';
import { textOf } from '../panels.ts';
import { sent } from '../sent.ts';

const STEPS = {
  first: /\bfirst\b/i,
  last: /\blast\b/i,
  previous: /\bprev(ious)?\b|^[‹«←<]/i,
  next: /\bnext\b|[›»→>]$/i,
};

/** A link or button of a pager that the author wrote. */
export interface Control {
  element: HTMLElement;
  /** The page that it names itself. */
  page?: number;
  step?: keyof typeof STEPS;
}

const CONTROL = 'a,button,[data-page],[aria-current],li > span';

const numberIn = (text: string | null | undefined): number | undefined =>
  /^\d+$/.test(text ?? '') ? +text! : undefined;

function controlOf(element: HTMLElement): Control {
  const { page, action } = element.dataset;
  const text = textOf(element);
  const hints = [
    page,
    action,
    element.getAttribute('rel'),
    Object.keys(element.dataset).join(' '),
    element.getAttribute('aria-label'),
    text,
  ];
  const steps = Object.keys(STEPS) as (keyof typeof STEPS)[];
  const [step] = hints.flatMap((hint) => steps.filter((name) => STEPS[name].test(hint ?? '')));
  const inUrl = /[?&]page=(\d+)/.exec(element.getAttribute('href') ?? '')?.[1];
  const shown = numberIn(text);
  return {
    element,
    page: numberIn(page) ?? shown ?? numberIn(inUrl),
    step: shown ? undefined : step,
  };
}

export const findControls = (root: Element): Control[] =>
  [...root.querySelectorAll<HTMLElement>(CONTROL)]
    .filter((node) => !node.closest(OWN_PART))
    .filter((node, _, all) => !all.some((outer) => outer !== node && outer.contains(node)))
    .map(controlOf)
    .filter(({ page, step }) => page ?? step);

const holderOf = ({ element }: Control): Element =>
  element.matches('li > *') ? element.parentElement! : element;

/** The page that the markup shows as current. */
export const markedPage = (controls: Control[]): number | undefined =>
  controls.find(
    (control) =>
      !control.step &&
      ((sent(control.element, 'aria-current') ?? 'false') !== 'false' ||
        hasActiveClass(holderOf(control))),
  )?.page;

export const targetOf = (control: Control, page: number, pages: number): number =>
  control.page ?? { first: 1, previous: page - 1, next: page + 1, last: pages }[control.step!];

/** Until the user has moved, a control that the server disabled stays so. */
export function markControls(
  scope: Scope,
  controls: Control[],
  { page, pages, hasMoved }: { page: number; pages: number; hasMoved: boolean },
): void {
  const enabled = hasMoved ? null : undefined;
  const numbered = controls.filter(({ step }) => !step);
  for (const control of numbered) {
    scope.attr(control.element, 'aria-current', control.page === page ? 'page' : null);
  }
  moveActiveClasses(scope, numbered.map(holderOf), (_, index) => numbered[index]!.page === page);

  for (const control of controls) {
    const { element, step } = control;
    // Where a link leads is the server's word.
    if (!step || control.page || leavesPage(element) || element.matches('li,span')) continue;
    const target = targetOf(control, page, pages);
    const isOff = target < 1 || target > pages || target === page;
    scope.attr(element, 'aria-disabled', isOff || enabled);
    // A disabled button would drop the focus.
    const disables = isOff && element.matches('button') && element !== document.activeElement;
    scope.attr(element, 'disabled', disables ? '' : enabled);
  }
}
