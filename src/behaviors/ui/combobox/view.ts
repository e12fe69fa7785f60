import { messages } from '../../../core/messages.ts';
import { h, uniqueId } from '../../../patterns/dom.ts';
import { ownText } from '../own-text.ts';
import { optionList, type OptionList } from './list.ts';

export const say = messages('ux', {
  noResults: 'No results',
  results: 'Results: {count}',
  clear: 'Clear',
  removeChoice: 'Remove {label}',
  choiceAdded: '{label} selected',
  choiceRemoved: '{label} removed',
});

export interface View {
  box: HTMLElement;
  chips: HTMLElement;
  input: HTMLInputElement;
  clear: HTMLElement;
  panel: HTMLElement;
  empty: HTMLElement;
  list: OptionList;
}

/** Spans throughout, which are valid wherever a select is. */
export function createView(): View {
  const list = optionList();
  const chips = h('span', { id: uniqueId(), 'gx-chips': '' });
  const input = h('input', {
    type: 'text',
    role: 'combobox',
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
    // It belongs to no form, so it is neither sent nor reset, and Enter in it submits nothing.
    form: '',
    'aria-autocomplete': 'list',
    'aria-controls': list.element.id,
  });
  const clear = h('button', { 'gx-dismiss': '', tabindex: '-1' });
  const empty = h('span', { 'gx-empty': '' });
  const panel = h('span', { tabindex: '-1' }, list.element, empty);
  // With an id, a morph takes it out whole and does not rework it into something else.
  const box = h('span', { id: uniqueId() }, chips, input, clear, panel);
  return { box, chips, input, clear, panel, empty, list };
}

/** Writes only what differs, since every write is a change that others are told of. */
export function put(
  element: Element,
  attributes: Record<string, string | false | null | undefined>,
): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value !== 'string') element.removeAttribute(name);
    else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  }
}

/** Gives the text field the name, description and state of the select that it stands for. */
export function mirror(
  { input, list, chips, box }: View,
  select: HTMLSelectElement,
  host: Element,
  isSearching: boolean,
): void {
  const given = (name: string): string | null =>
    select.getAttribute(name) ?? host.getAttribute(name);
  // The browser searches the whole page for `labels`, which is too much for every key.
  const label = isSearching
    ? input.getAttribute('aria-label')
    : [...select.labels].map(ownText).join(' ') || select.title;
  const name = {
    'aria-label': given('aria-label') ?? (label || input.placeholder || null),
    'aria-labelledby': given('aria-labelledby'),
  };
  put(list.element, { ...name, 'aria-multiselectable': select.multiple && 'true' });
  put(input, {
    ...name,
    'aria-describedby':
      [select.multiple && chips.id, given('aria-describedby')].filter(Boolean).join(' ') || null,
    'aria-invalid': select.getAttribute('aria-invalid'),
    'aria-required': select.required && 'true',
    disabled: select.disabled && '',
  });
  put(box, { hidden: select.hidden && '' });
}

/** In characters: what the style sheet's least width holds, and the most that is asked for. */
const [LEAST_LENGTH, MOST_LENGTH] = [10, 32];
const SIZING = ['width', 'minWidth', 'maxWidth', 'flex'] as const;

/** Where the content sets the width, the box is as wide as its longest label, like a select. */
export function fitWidth({ box, input }: View, select: HTMLSelectElement, placeholder = ''): void {
  const longest = [...select.options].reduce(
    (most, { label }) => Math.max(most, label.length),
    placeholder.length,
  );
  put(input, { size: `${Math.max(Math.min(longest, MOST_LENGTH) - LEAST_LENGTH, 2)}` });
  for (const name of SIZING) {
    if (box.style[name] !== select.style[name]) box.style[name] = select.style[name];
  }
}

export function drawChips({ chips }: View, chosen: HTMLOptionElement[], disabled: boolean): void {
  const key = JSON.stringify([disabled, chosen.map(({ label, value }) => [label, value])]);
  if (chips.dataset.key === key) return;
  chips.dataset.key = key;
  chips.textContent = '';
  for (const { label, value } of chosen) {
    const remove = h('button', {
      'gx-dismiss': '',
      tabindex: '-1',
      value,
      'aria-label': say('removeChoice', { label }),
    });
    chips.append(h('span', { class: 'ux-combobox__chip' }, label, disabled ? '' : remove));
  }
}
