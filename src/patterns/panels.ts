// What tabs, accordions and steppers have in common: named panels, of which some are hidden.
import { childrenOf } from '../core/built-in.ts';
import { PART, type Scope } from '../core/scope.ts';
import { HIDING_CLASSES } from './dom.ts';
import { watchFocus } from './focus-loss.ts';
import { oncePerPage, type User } from './once-per-page.ts';
import { hasSentClass, sent } from './sent.ts';

export const textOf = (element: Element): string => element.textContent.replace(/\s+/g, ' ').trim();

/** The author's children that can be seen. */
export const contentOf = (element: Element): HTMLElement[] =>
  childrenOf(element).filter(
    (child): child is HTMLElement =>
      !child.matches(`[${PART}],script,style,link,template,input[type=hidden]`),
  );

/** Reads a list of names, written with commas or as a JSON array. `true` only switches on. */
export function parseNames(value: unknown): string[] | undefined {
  if (Array.isArray(value)) return value.map(String);
  if (typeof value === 'object') return undefined;
  const names = `${value as string}`.replace(/^true$/i, '').split(',');
  return names.map((name) => name.trim()).filter(Boolean);
}

/** The names that the panels carry themselves, if all of them do. */
export function titlesOf(panels: HTMLElement[]): string[] {
  const titles = panels.map(({ dataset }) => dataset.title ?? dataset.label ?? '');
  return titles.every(Boolean) ? titles : [];
}

/** Finds by name, key or index; -1 if there is none. A name such as "2024" wins over an index. */
export function indexIn(
  items: { name: string; key?: string }[],
  wanted: string | number | undefined,
): number {
  const text = `${wanted ?? ''}`.trim().toLowerCase();
  const named = items.findIndex(({ name, key }) =>
    [name.toLowerCase(), key?.toLowerCase()].includes(text),
  );
  if (typeof wanted === 'string' && named >= 0) return named;
  return /^\d+$/.test(text) && items[+text] ? +text : -1;
}

const isStyledAway = (panel: HTMLElement): boolean =>
  (sent(panel, 'style display') ?? panel.style.display) === 'none';

export const isSentHidden = (panel: HTMLElement): boolean =>
  sent(panel, 'hidden') !== null ||
  isStyledAway(panel) ||
  HIDING_CLASSES.some((name) => hasSentClass(panel, name));

/** Shows or hides a panel. With `overrules`, it shows in whichever usual way the server hid it. */
export function showPanel(
  scope: Pick<Scope, 'attr' | 'token'>,
  panel: HTMLElement,
  kind: string,
  isShown: boolean,
  overrules = true,
): void {
  const cleared = isShown && overrules ? null : undefined;
  scope.attr(panel, 'gx-panel', kind);
  scope.attr(panel, 'hidden', isShown ? cleared : '');
  scope.attr(panel, 'style display', isStyledAway(panel) ? cleared : undefined);
  for (const name of HIDING_CLASSES) scope.attr(panel, 'class ' + name, cleared);
}

/** Gives the type of the edit event that is being dispatched, if one is. */
export const useEdits = oncePerPage('edits', (page) => {
  let edit: Event | undefined;
  const noteEdit = (event: Event): void => {
    edit = event;
    page.timeout(() => (edit = undefined));
  };
  for (const type of ['input', 'change', 'keyup'])
    page.on(window, type, noteEdit, { capture: true });
  return () => (edit?.eventPhase ? edit.type : undefined);
});

/** Calls back with an element that must be seen at once, such as a form's first invalid field. */
export function onReveal(
  scope: User & Pick<Scope, 'on' | 'timeout'>,
  show: (target: Node) => void,
): void {
  let isReporting = false;
  // `checkValidity()` fires `invalid` too, and pages call it on each edit to enable their button.
  const currentEdit = useEdits(scope);
  scope.on(document, 'genx:reveal', ({ target }) => show(target as Node));
  scope.on(
    document,
    'invalid',
    ({ target }) => {
      // Every invalid field fires, and the browser then focuses the first.
      if (isReporting || currentEdit()) return;
      isReporting = true;
      scope.timeout(() => (isReporting = false));
      show(target as Node);
    },
    { capture: true },
  );
}

/** A morph may replace the focused control. The result, called after a render, focuses its heir. */
export function focusKeeper(
  scope: Pick<Scope, 'element' | 'on' | 'timeout' | 'cleanup'>,
  controls: () => HTMLElement[],
): () => void {
  const focus = watchFocus(scope);
  let index = -1;
  const note = (): void => {
    index = controls().indexOf(document.activeElement as HTMLElement);
  };
  scope.on(scope.element, 'focusin', note);
  // A removal blurs too, but its render comes before this timer.
  scope.on(scope.element, 'focusout', () => index < 0 || scope.timeout(note));
  return () => {
    if (index >= 0 && focus.isLost()) controls()[index]?.focus({ preventScroll: true });
  };
}

/** The result takes the elements that a render wrote to, and gives back those of the last one. */
export function releaser(scope: Pick<Scope, 'element' | 'release'>): (now: unknown[]) => void {
  let before: unknown[] = [];
  return (now) => {
    const kept = new Set([scope.element, ...now]);
    for (const old of before) if (old && !kept.has(old)) scope.release(old as Element);
    before = now;
  };
}
