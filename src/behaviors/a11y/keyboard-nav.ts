import { behavior } from '../../core/behavior.ts';
import { isComposing, isShown } from '../../patterns/dom.ts';
import { isDisabled, isTyping, rovingFocus } from '../../patterns/roving-focus.ts';
import { sent } from '../../patterns/sent.ts';
import tokens from '../../patterns/tokens.css?inline';
import { isKey } from '../../values/key.ts';
import css from './keyboard-nav.css?inline';
import { message } from './messages.ts';
import { lostMarker } from './morph.ts';
import { fillLabel } from './naming.ts';
import { keyboardNavOptions } from './options.ts';
import { isSelected, markSelected, Selection } from './selection.ts';

const MARKER = 'gx-arrow-keys';
const WITH_ROLE = '[role=option],[role^=menuitem],[role=treeitem],[role=tab],[role=row]';
const CONTROLS = 'a[href],button,input[type=checkbox],summary';

/** Items with a role; else the links and buttons; else the children, which become options. */
function itemsIn(list: HTMLElement): HTMLElement[] {
  const own = (selector: string): HTMLElement[] =>
    [...list.querySelectorAll<HTMLElement>(selector)].filter(
      (item) => item.parentElement!.closest(`[${MARKER}]`) === list,
    );
  const named = own(WITH_ROLE).filter((item) => sent(item, 'role'));
  const controls = named.length ? named : own(CONTROLS);
  return controls.length ? controls : own(':scope>:not([gx-part],template,script,hr)');
}

/**
 * Arrow keys among the items of a list, which is one tab stop. Options can be selected too.
 * @fires ax:select - The user changed the selection. `detail.selected` lists the options.
 */
export const keyboardNav = behavior({
  name: 'a11y-keyboard-nav',
  prefix: 'ax',
  options: keyboardNavOptions,
  styles: [tokens, css],
  connect(scope) {
    const { element } = scope;
    let items: HTMLElement[] = [];
    let options: HTMLElement[] = [];
    /** What the user last chose, to bring back after a morph. */
    let chosen: HTMLElement[] | undefined;

    const isMultiple = (): boolean => element.getAttribute('aria-multiselectable') === 'true';
    const optionAt = (node: unknown): HTMLElement | undefined =>
      options.find((option) => option.contains(node as Node) && !isDisabled(option));

    const selection = new Selection(
      () => options,
      (selected) => scope.emit('ax:select', { selected: (chosen = selected) }),
    );

    const roving = rovingFocus(scope, {
      items: () => items,
      modifiers: true,
      typeahead: true,
      get orientation() {
        return scope.options.orientation;
      },
      get wrap() {
        return scope.options.wrap;
      },
      onMove(item, { key, shiftKey, ctrlKey, metaKey }, from = item) {
        if (!options.includes(item)) return;
        // With a letter, Shift only makes a capital.
        if (isMultiple() && shiftKey && key.length > 1) {
          return selection.extend(item, from, roving.enabled());
        }
        selection.dropAnchor();
        if (!isMultiple() && !ctrlKey && !metaKey) selection.set([item]);
      },
    });

    function choose(option: HTMLElement, extend: boolean): void {
      if (!isMultiple()) selection.set([option]);
      else if (extend) selection.extend(option, option, roving.enabled());
      else selection.toggle(option);
    }

    scope.on(element, 'keydown', (event) => {
      const { key, target, ctrlKey, metaKey } = event;
      const option = optionAt(target);
      if (!option || event.defaultPrevented || isComposing(event) || isTyping(target)) return;
      if (key === ' ' && target === option) choose(option, event.shiftKey);
      else if ((ctrlKey || metaKey) && isKey(event, 'a') && isMultiple()) {
        selection.set([...selection.get(), ...roving.enabled()]);
      } else return;
      event.preventDefault();
    });
    scope.on(element, 'click', ({ target, shiftKey }) => {
      const option = optionAt(target);
      if (option) choose(option, shiftKey);
    });

    scope.render((records) => {
      const { label, multiselect, orientation } = scope.options;
      const isMorphed = lostMarker(element, MARKER, records);
      scope.attr(element, MARKER, '');
      items = itemsIn(element);
      const isListbox = (sent(element, 'role') ?? 'listbox') === 'listbox';
      options = items.filter(
        (item) =>
          (sent(item, 'role') ?? (isListbox && !item.matches(CONTROLS) && 'option')) === 'option',
      );
      const ifSelectable = <T>(value: T): T | undefined => (options.length ? value : undefined);

      scope.attr(element, 'role', ifSelectable('listbox'), 'fill');
      scope.attr(element, 'aria-multiselectable', ifSelectable(multiselect), 'fill');
      const direction = orientation === 'horizontal' ? ifSelectable(orientation) : undefined;
      scope.attr(element, 'aria-orientation', direction, 'fill');
      fillLabel(scope, element, label || ifSelectable(message('options')));

      for (const option of options) {
        const state = isMorphed && chosen ? chosen.includes(option) : isSelected(option);
        markSelected(option, state);
        scope.attr(option, 'role', 'option', 'fill');
      }
      chosen &&= selection.get();
      // In a list that is hidden as a whole, the selected option is the stop for later.
      roving.render(selection.get().find((option) => isShown(option) || !isShown(element)));
    });

    return {
      /** The options that are selected. */
      getSelected: () => selection.get(),
    };
  },
});

declare global {
  interface GlobalEventHandlersEventMap {
    'ax:select': CustomEvent<{ selected: HTMLElement[] }>;
  }
}
