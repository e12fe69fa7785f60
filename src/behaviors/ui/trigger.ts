import { behavior } from '../../core/behavior.ts';
import { parentOf } from '../../core/built-in.ts';
import { instances } from '../../core/instances.ts';
import { clickOnKey } from '../../patterns/activation.ts';
import { findReference, referenceWatcher } from '../../patterns/references.ts';
import { runs } from '../../patterns/runs.ts';

type Methods = Record<string, ((argument?: string | number) => unknown) | undefined>;

/** By option, the method that it calls. Closing is first, so one button can switch dialogs. */
const ACTIONS = { closes: 'hide', opens: 'show', toggles: 'toggle', selects: 'select' } as const;
/** What `ux-closes` looks for around itself: an overlay, and only then a part of the page. */
const CLOSABLE = [/^ui-(modal|drawer|dropdown|popover|toast)$/, /^ui-(alert|sidebar)$/];
const CONTROL = 'button,a[href],input:not([type=hidden])';
/** Parts of the kit with a job of their own, in a row or a card that is a trigger. */
const WIDGET = ',[role=button],[gx-control],[gx-popup],[gx-ui=combobox]';

export const isTrigger = (config: object): boolean =>
  Object.keys(ACTIONS).some((key) => key in config);

/** The methods of the element's component, in either form, if it has the one named. */
export function methodsOf(target: Element, method: string): Methods | undefined {
  if (target.localName.startsWith('gx-') && method in target) return target as unknown as Methods;
  return instances
    .get(target)
    ?.map(({ api }) => api as Methods | undefined)
    .find((api) => api?.[method]);
}

/** A dropdown or a popover works its own button, and a second toggle would undo the first. */
function isOwnButton(button: Element, target: Element | null): boolean {
  const surface = document.getElementById(button.getAttribute('aria-controls') ?? '');
  return (
    !!target?.contains(button) && surface?.parentElement === target && surface.matches('[gx-popup]')
  );
}

function closableAround(element: Element): Element | undefined {
  for (const names of CLOSABLE) {
    for (let node = element.parentElement; node; node = parentOf(node)) {
      if (runs(node, names)) return node;
    }
  }
  return undefined;
}

/** Makes an element open, close, toggle or select in a component elsewhere on the page. */
export const trigger = behavior({
  name: 'ui-trigger',
  prefix: 'ux',
  options: {
    /** Selector of the component to open. */
    opens: { type: 'string' },
    /** Selector of the component to close. Without a value, the one around the trigger. */
    closes: { type: 'string' },
    /** Selector of the component to open or close. */
    toggles: { type: 'string' },
    /** Selector of the tabs to select in. */
    selects: { type: 'string' },
    /** Name of the tab to select. */
    tab: { type: 'string' },
    /** Position of the tab or accordion section, from 0. */
    index: { type: 'number', min: 0, integer: true },
  },
  connect(scope) {
    const { element } = scope;
    const follow = referenceWatcher(scope);
    const control = (): HTMLElement =>
      (element.localName.startsWith('gx-') && element.querySelector<HTMLElement>(CONTROL)) ||
      element;

    async function run(option: keyof typeof ACTIONS, reference: string): Promise<void> {
      const { tab, index } = scope.options;
      const method = ACTIONS[option];
      const isNearest = option === 'closes' && /^(true)?$/.test(reference);
      const target = isNearest ? closableAround(element) : findReference(reference);
      if (!target) {
        const dialog = isNearest && element.closest('dialog');
        return dialog ? dialog.close() : scope.report(option, `no target "${reference}"`);
      }
      if (option !== 'closes' && isOwnButton(control(), target)) return;
      // Its code may be on its way, or may have failed to load and deserve another try.
      if (!methodsOf(target, method)) await window.genx.rescan(target);
      const methods = methodsOf(target, method);
      if (!methods)
        return scope.report(option, `"${reference}" is not a component that can ${method}`);
      scope.guard(() => methods[method]!(option === 'selects' ? (tab ?? index) : index));
    }

    scope.on(element, 'click', (event) => {
      const button = control() as HTMLButtonElement;
      const widget = button.matches('[role=button]') ? '' : WIDGET;
      const inner = (event.target as Element).closest(
        `${CONTROL},select,textarea,summary,label,dialog${widget}`,
      );
      const isOthers =
        inner && inner !== button && element.contains(inner) && !element.matches(CONTROL);
      if (isOthers || button.matches(':disabled,[disabled],[aria-disabled=true]')) return;

      const onlyCloses = Object.keys(ACTIONS).every(
        (key) => key === 'closes' || !scope.options[key as 'opens'],
      );
      if (button.matches('a[href]')) {
        if (event.ctrlKey || event.metaKey || event.shiftKey) return;
        // The address of a link that opens something is its fallback without scripts.
        if (!onlyCloses || button.getAttribute('href') === '#') event.preventDefault();
      } else if (button.type === 'submit' && button.form) {
        const isInvalid =
          !button.form.noValidate && !button.formNoValidate && button.form.matches(':invalid');
        // A real submit button leaves its dialog open while the browser shows what is wrong.
        if (button.hasAttribute('type')) {
          if (isInvalid) return;
        } else if (isInvalid || !onlyCloses) event.preventDefault();
      }

      // Safari does not focus a button that is clicked, and overlays return to what had the focus.
      if (!onlyCloses) button.focus({ preventScroll: true });
      for (const option of Object.keys(ACTIONS) as (keyof typeof ACTIONS)[]) {
        const reference = scope.options[option];
        if (reference !== undefined) void run(option, reference.trim());
      }
    });
    scope.on(element, 'keydown', (event) => clickOnKey(event, element));

    scope.render(() => {
      const { opens, toggles, selects, index } = scope.options;
      const button = control();
      const isPlain =
        !button.matches(`${CONTROL},tr,td,[gx-menu-item],[gx-ui=button]`) &&
        !button.querySelector(CONTROL);
      if (isPlain) scope.attr(button, 'role', 'button', 'fill');
      if (isPlain || button.matches('tr,td')) scope.attr(button, 'tabindex', 0, 'fill');

      const found = findReference(toggles ?? opens ?? selects ?? '');
      const target = isOwnButton(button, found) ? null : found;
      scope.attr(button, 'aria-controls', target?.getAttribute('id') || undefined, 'fill');
      const isButton = button.matches('button,a[href],[role=button],[role=menuitem]');
      const isDialog = target?.matches(
        'gx-modal,gx-drawer,[ux-enhance^=modal],[ux-enhance^=drawer]',
      );
      scope.attr(button, 'aria-haspopup', isButton && isDialog ? 'dialog' : undefined, 'fill');
      const isOpen =
        isButton && toggles && target ? methodsOf(target, 'isOpen')?.isOpen!(index) : undefined;
      scope.attr(button, 'aria-expanded', isOpen as boolean | undefined);
      // Only a toggle has a state to follow. Openers come by the thousand, in table rows.
      follow(toggles);
    });
  },
});
