import type { Scope } from '../../../core/scope.ts';
import { isComposing } from '../../../patterns/dom.ts';
import { isTab } from '../../../patterns/focus-trap.ts';
import type { Popup } from '../../../patterns/popup.ts';
import type { View } from './view.ts';

/** What the user can ask of a combobox. */
interface Commands {
  search(query: string): void;
  /** Chooses an option. One that is chosen already stays so. */
  pick(option: HTMLOptionElement): void;
  /** Like `pick`, but in a multiple select it takes a chosen option out. */
  toggle(option: HTMLOptionElement): void;
  /** Takes a value out of a multiple choice; without one, the last that was chosen. */
  remove(value?: string): void;
  clear(): void;
  /** The active row has changed. */
  moved(): void;
  /** The focus has gone elsewhere. */
  leave(): void;
}

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };

/** Turns keys and presses into commands. */
export function listen(
  scope: Pick<Scope, 'on'>,
  view: View,
  popup: Popup,
  commands: Commands,
): void {
  const { box, input, list, panel, chips, clear } = view;

  scope.on(input, 'keydown', (event) => {
    const { key, altKey } = event;
    if (isComposing(event) || event.ctrlKey || event.metaKey) return;
    const step = STEPS[key];
    if (isTab(event)) return commands.leave();
    if (key === 'Backspace' && !input.value && !event.repeat) return commands.remove();
    const active = list.active();
    if (key === 'Delete' && !input.value && active) return commands.remove(active.option.value);
    if (popup.isOpen() && key === 'Enter') {
      if (active) commands.pick(active.option);
    } else if (popup.isOpen() && step) {
      if (!altKey) list.move(step);
      else if (step < 0) popup.hide();
      commands.moved();
    } else if (/^Arrow(Down|Up)$|^Enter$/.test(key)) popup.show();
    else return;
    event.preventDefault();
  });

  // The form around it hears of the select's changes, and not of the search.
  scope.on(input, 'change', (event) => event.stopPropagation());
  scope.on(input, 'input', (event) => {
    event.stopPropagation();
    commands.search(input.value);
  });
  scope.on(input, 'focus', () => popup.isOpen() || input.select());

  // The focus stays in the text field.
  scope.on(box, 'mousedown', (event) => event.target === input || event.preventDefault());
  // A release on the selected label would put the caret in it, after the click has selected it.
  scope.on(input, 'mouseup', (event) => event.button || popup.isOpen() || event.preventDefault());
  scope.on(box, 'click', (event) => {
    const target = event.target as HTMLElement;
    // A label around it would pass the click on to the select.
    event.preventDefault();
    if (input.matches(':disabled')) return;
    input.focus();
    const option = list.optionAt(target);
    if (option) commands.toggle(option);
    else if (target === clear) commands.clear();
    else if (chips.contains(target) && target instanceof HTMLButtonElement)
      commands.remove(target.value);
    else if (!popup.isOpen()) {
      popup.show();
      input.select();
    } else if (target !== input && !panel.contains(target)) popup.hide();
  });
  scope.on(panel, 'mousemove', ({ target }) => {
    if ((target as Element).hasAttribute('gx-active')) return;
    const option = list.optionAt(target);
    if (!option) return;
    list.activate(option);
    input.setAttribute('aria-activedescendant', list.active()!.id);
  });
}
