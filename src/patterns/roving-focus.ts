import type { Scope } from '../core/scope.ts';
import { fold } from '../values/fold.ts';
import { isComposing, isRtl, isShown } from './dom.ts';
import { inLockstep, runAlone, type Steps } from './lockstep.ts';

type Orientation = 'horizontal' | 'vertical' | 'both';

/** Read on each key, so a getter can follow an option. */
interface RovingSettings {
  /** Every item in order, disabled and hidden ones included. Asked again on each use. */
  items(): HTMLElement[];
  /** Which arrows move. Vertical by default. */
  orientation?: Orientation;
  /** Whether the arrows go round at the ends. On by default. */
  wrap?: boolean;
  /** Typing moves to the next item whose text starts with the letters. */
  typeahead?: boolean;
  /** Arrows, Home and End also move with Shift, Ctrl or Meta, for lists that select with them. */
  modifiers?: boolean;
  /** A key has moved the focus: the place to select. At an end, `item` may be `from`. */
  onMove?(item: HTMLElement, event: KeyboardEvent, from: HTMLElement | undefined): void;
}

interface RovingFocus {
  /** The items that can take the focus now. */
  enabled(): HTMLElement[];
  /** Focuses an item, or the enabled one at an index; -1 is the last. */
  focus(item: HTMLElement | number): void;
  /**
   * Makes one item the only tab stop: the focused one, else `preferred`, else the last one focused,
   * else the first. Call it on every render, unless Tab should never enter the items.
   */
  render(preferred?: HTMLElement): void;
}

const TYPEAHEAD_PAUSE_MS = 700;

export const isDisabled = (item: Element): boolean =>
  item.matches(':disabled,[disabled],[aria-disabled=true]');

/** Whether the keys belong to a field. */
export const isTyping = (target: EventTarget | null | undefined): boolean =>
  target instanceof HTMLElement &&
  (target.isContentEditable ||
    target.matches(
      'textarea,select,input:not([type=checkbox],[type=radio],[type=button],[type=submit],[type=reset])',
    ));

const nameOf = (item: HTMLElement): string =>
  fold(item.getAttribute('aria-label') ?? item.innerText).replace(/^[^\p{L}\p{N}]+/u, '');

/** Arrow keys, Home, End and typeahead among the items within `container`. */
export function rovingFocus(
  scope: Pick<Scope, 'element' | 'on' | 'attr' | 'connected' | 'guard'>,
  settings: RovingSettings,
  container: HTMLElement = scope.element,
): RovingFocus {
  let stop: HTMLElement | undefined;
  let managed: HTMLElement[] = [];
  let typed = '';
  let typedAt = -Infinity;

  const enabled = (): HTMLElement[] =>
    settings.items().filter((item) => !isDisabled(item) && isShown(item));

  /** The innermost item around a node, since items may nest. */
  const itemAt = (node: unknown): HTMLElement | undefined =>
    settings
      .items()
      .filter((item) => item.contains(node as Node))
      .pop();

  function* placeStop(preferred?: HTMLElement): Steps {
    const items = settings.items();
    const candidates = new Set(items.filter((item) => !isDisabled(item) && !item.hidden));
    const choices = [itemAt(document.activeElement), preferred, stop, ...candidates];
    const usable = choices.filter((item) => item && candidates.has(item));
    // The caller's choice is trusted, which spares a layout. A hidden group needs its stop for later.
    stop = usable.find((item) => item === preferred || isShown(item!)) ?? usable[0];
    yield;
    const current = new Set(items);
    for (const item of managed) if (!current.has(item)) scope.attr(item, 'tabindex', undefined);
    for (const item of items) scope.attr(item, 'tabindex', item === stop ? 0 : -1);
    managed = items;
  }

  function render(preferred?: HTMLElement): void {
    // Groups start by the hundred, in rows, and each would lay the page out to see what is shown.
    if (preferred || managed.length) runAlone(placeStop(preferred));
    else inLockstep(scope, placeStop());
  }

  function focus(target: HTMLElement | number): void {
    const item = typeof target === 'number' ? enabled().slice(target)[0] : target;
    if (item && item.tabIndex < 0) scope.attr(item, 'tabindex', -1);
    item?.focus();
  }

  function byArrow(key: string, from: HTMLElement | undefined): HTMLElement | undefined {
    const { orientation = 'vertical', wrap = true } = settings;
    let step: number | undefined;
    if (orientation !== 'horizontal') step = { ArrowDown: 1, ArrowUp: -1 }[key];
    if (orientation !== 'vertical' && /^Arrow(Left|Right)$/.test(key)) {
      step = (key === 'ArrowRight') === isRtl(from ?? container) ? -1 : 1;
    }
    const edge = { Home: 1, End: -1 }[key];
    if (!step && !edge) return undefined;

    const items = [...settings.items()];
    if ((step ?? edge)! < 0) items.reverse();
    const next = step ? items.indexOf(from!) + 1 : 0;
    const ahead = [...items.slice(next), ...(wrap ? items : [])];
    return ahead.find((item) => !isDisabled(item) && isShown(item)) ?? from;
  }

  function byLetter(event: KeyboardEvent, from: HTMLElement | undefined): HTMLElement | undefined {
    if (event.timeStamp - typedAt > TYPEAHEAD_PAUSE_MS) typed = '';
    // Space is left to activate or select the item.
    if (!/^\S$/u.test(event.key)) return undefined;
    typed += fold(event.key);
    typedAt = event.timeStamp;
    // One letter, even repeated, steps through the items that start with it.
    const cycling = /^(.)\1*$/u.exec(typed)?.[1];
    const items = enabled();
    const start = Math.max(0, items.indexOf(from!) + (cycling ? 1 : 0));
    return [...items.slice(start), ...items].find((item) =>
      nameOf(item).startsWith(cycling ?? typed),
    );
  }

  scope.on(container, 'keydown', (event) => {
    const { target, ctrlKey, metaKey, shiftKey } = event;
    if (event.defaultPrevented || event.altKey || isComposing(event) || isTyping(target)) return;
    const from = itemAt(target);
    // Keys count on an item, or on a list that has the focus itself.
    if (!from && !settings.items().some((item) => (target as Node).contains(item))) return;

    const command = ctrlKey || metaKey;
    let item = settings.modifiers || !(command || shiftKey) ? byArrow(event.key, from) : undefined;
    if (item) typed = '';
    else if (settings.typeahead && !command) item = byLetter(event, from);
    if (!item) return;
    event.preventDefault();
    focus(item);
    settings.onMove?.(item, event, from);
  });

  scope.on(container, 'focusin', ({ target }) => {
    if (managed.length && itemAt(target)) render();
  });

  return { enabled, focus, render };
}
