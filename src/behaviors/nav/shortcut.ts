import { behavior } from '../../core/behavior.ts';
import { isComposing, isShown } from '../../patterns/dom.ts';
import { oncePerPage } from '../../patterns/once-per-page.ts';
import { isDisabled, isTyping } from '../../patterns/roving-focus.ts';
import { topModal } from '../../patterns/top-modal.ts';
import {
  describeShortcut,
  matchesShortcut,
  parseShortcut,
  type Shortcut,
} from '../../values/shortcut.ts';

const parse = (value: unknown): ReturnType<typeof parseShortcut> =>
  parseShortcut(`${value as string}`, /Mac|iPhone|iPad/.test(navigator.userAgent));

/** While the user is in a modal dialog, the page behind it is out of reach. */
function isOutOfReach(element: Element): boolean {
  const modal = topModal() ?? document.activeElement?.closest('[aria-modal=true]');
  return !!element.closest('[inert],dialog:not([open])') || (!!modal && !modal.contains(element));
}

interface Binding {
  keys: Shortcut;
  listeners: Set<(event: KeyboardEvent) => void>;
}

/** By the keys' description. */
const useBindings = oncePerPage('shortcuts', (page) => {
  const bindings = new Map<string, Binding>();
  page.on(document, 'keydown', (event) => {
    // Autofill sends key events that have no key.
    if (!event.key || event.repeat || isComposing(event) || isTyping(event.composedPath()[0]))
      return;
    for (const { keys, listeners } of bindings.values()) {
      if (!matchesShortcut(keys, event)) continue;
      for (const listener of listeners) {
        if (event.defaultPrevented) return;
        listener(event);
      }
    }
  });
  return bindings;
});

/** Follows a link, presses a button or focuses a field on a key press. */
export const shortcut = behavior({
  name: 'shortcut',
  prefix: 'nx',
  options: {
    /** The keys, such as `ctrl+h`, `alt+shift+1` or `/`. `mod` is Command on a Mac, else Control. */
    shortcut: { type: 'string', parse },
  },
  connect(scope) {
    const { element } = scope;
    const keys = scope.options.shortcut;
    if (!keys) return;
    const description = describeShortcut(keys);
    scope.attr(element, 'aria-keyshortcuts', description, 'fill');
    const press = (event: KeyboardEvent): void => {
      if (isDisabled(element) || isOutOfReach(element)) return;
      const isField = isTyping(element);
      // A hidden field leaves the key to its twin in the page's other layout.
      if (isField && !isShown(element)) return;
      event.preventDefault();
      if (isField) element.focus();
      else element.click();
    };
    const bindings = useBindings(scope);
    const binding = bindings.get(description) ?? { keys, listeners: new Set() };
    bindings.set(description, binding);
    binding.listeners.add(press);
    scope.cleanup(() => {
      binding.listeners.delete(press);
      if (!binding.listeners.size) bindings.delete(description);
    });
  },
});
