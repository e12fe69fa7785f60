import { behavior } from '../../../core/behavior.ts';
import { claim } from '../../../core/instances.ts';
import { withNormalKeys } from '../../../core/notation.ts';
import { announce } from '../../../patterns/announcer.ts';
import { cssColor } from '../../../patterns/color.ts';
import { popup, popupStyles } from '../../../patterns/popup.ts';
import { setText } from '../../../patterns/text.ts';
import { dismissStyles } from '../dismiss.ts';
import { fieldOptions, fieldStyles } from '../forms/field.ts';
import { select as nativeSelect } from '../forms/select.ts';
import { applyLook } from '../look.ts';
import { overlayApi, overlayEvents } from '../overlay.ts';
import { choiceMemory, isOff, setValues, valuesOf } from './choice.ts';
import css from './combobox.css?inline';
import { listen } from './input.ts';
import { bindSource } from './source.ts';
import type { ValueWatcher } from './watch-value.ts';
import { createView, fitWidth, drawChips, mirror, put, say } from './view.ts';

/**
 * A `<select>` that can be searched, single or multiple. The select stays what the form sends.
 * @fires ux:before-open - The list is about to open. Cancelable.
 * @fires ux:open - The list opened.
 * @fires ux:before-close - The list is about to close. Cancelable.
 * @fires ux:close - The list closed.
 * @fires ux:before-change - The user chose `detail.value`, a list when it is multiple. Cancelable.
 * @fires ux:change - The choice changed, after the select's own `input` and `change`.
 */
export const combobox = behavior({
  name: 'ui-combobox',
  prefix: 'ux',
  options: {
    ...fieldOptions,
    /** Has a button that clears the choice. A single select needs an option with an empty value. */
    clearable: { type: 'boolean', default: false },
  },
  styles: [...fieldStyles, ...popupStyles, dismissStyles, css],
  connect(scope) {
    const { element } = scope;
    const view = createView();
    const { box, input, list, panel } = view;
    const { allow, changed } = overlayEvents(scope);
    const memory = choiceMemory(scope);
    let select: HTMLSelectElement | null = null;
    let binding: ValueWatcher | undefined;
    /** Undefined until the user types. */
    let query: string | undefined;
    let count = 0;
    let hasFocus = false;
    let passedOn: object | undefined;

    const blank = (): HTMLOptionElement | undefined =>
      [...select!.options].find(({ value }) => !value);
    const chosen = (): HTMLOptionElement[] => memory.chosen(select!);
    const canClear = (): boolean => select!.multiple || (!!blank() && !isOff(blank()!));

    const layer = popup(scope, {
      anchor: () => (select && !select.matches(':disabled') ? box : undefined),
      surface: () => panel,
      gap: 4,
      allow(open, reason) {
        if (reason === 'outside') keepTyped();
        return allow(open, reason);
      },
      changed(open) {
        if (!open) query = undefined;
        scope.update();
        if (open) list.activate(query ? undefined : chosen()[0]);
        // What is typed next is a new search, and replaces the label.
        else if (document.activeElement === input) input.select();
        // Once the list has been placed, and so has its height.
        if (open) scope.timeout(moved);
        moved();
        changed(open);
      },
    });

    function moved(): void {
      const id = layer.isOpen() && list.active()?.id;
      put(input, { 'aria-activedescendant': id });
      if (id) document.getElementById(id)?.scrollIntoView({ block: 'nearest' });
    }

    function choose(values: string[]): boolean {
      const source = select!;
      const detail = { value: source.multiple ? values : (values[0] ?? '') };
      if (JSON.stringify(values) === JSON.stringify(valuesOf(source))) return false;
      if (!scope.emit('ux:before-change', detail, { cancelable: true })) return false;
      setValues(source, values);
      scope.update();
      for (const type of ['input', 'change'])
        source.dispatchEvent(new Event(type, { bubbles: true }));
      return scope.emit('ux:change', detail);
    }

    function setChosen({ value, label }: HTMLOptionElement, isChosen: boolean): void {
      const values = [...select!.options]
        .filter((option) => (option.value === value ? isChosen : option.selected))
        .map((option) => option.value);
      if (choose(values)) announce(say(isChosen ? 'choiceAdded' : 'choiceRemoved', { label }));
    }

    function take(option: HTMLOptionElement): void {
      query = undefined;
      if (select!.multiple) setChosen(option, true);
      else choose([option.value]);
      scope.update();
    }

    function pick(option: HTMLOptionElement): void {
      take(option);
      if (!select!.multiple) layer.hide();
    }

    function clear(): void {
      if (canClear()) choose(select!.multiple ? [] : ['']);
    }

    /** Text that is left in the field counts when it is a whole label, or nothing at all. */
    function keepTyped(): void {
      const named = list.named();
      if (named) take(named);
      else if (query === '' && !select!.multiple) clear();
    }

    function leave(): void {
      keepTyped();
      query = undefined;
      layer.hide();
      scope.update();
    }

    listen(scope, view, layer, {
      clear,
      leave,
      moved,
      search(text) {
        const before = count;
        query = text;
        layer.show();
        scope.update();
        list.activate();
        moved();
        if (count !== before) announce(count ? say('results', { count }) : say('noResults'));
      },
      pick,
      toggle(option) {
        if (!select!.multiple || !option.selected) return pick(option);
        query = undefined;
        setChosen(option, false);
        scope.update();
      },
      remove(value) {
        const option = chosen()
          .filter((each) => !isOff(each) && (value ?? each.value) === each.value)
          .pop();
        if (option && select!.multiple) setChosen(option, false);
      },
    });
    scope.on(input, 'focus', () => (hasFocus = true));
    scope.on(input, 'blur', () =>
      // A morph takes the focus only for a moment.
      scope.timeout(() => (hasFocus = document.activeElement === input) || (select && leave())),
    );
    scope.cleanup(() => claim(element, scope, []));

    function place(source: HTMLSelectElement): void {
      const wasTaken = !box.isConnected;
      scope.part('combobox', () => box, 'afterend', source);
      // The select's note goes below the box.
      while (source.nextElementSibling !== box) box.after(box.previousElementSibling!);
      if (wasTaken) memory.restore(source);
      if (wasTaken && hasFocus) input.focus({ preventScroll: true });
      if (source.length) memory.save(source);
    }

    function draw(source: HTMLSelectElement): void {
      const { placeholder, clearable, error, success, loading, focusColor } = scope.options;
      const { multiple, options } = source;
      const isDisabled = source.matches(':disabled');
      const picked = chosen();
      const text = query ?? (multiple ? '' : (picked[0]?.label ?? ''));
      if (input.value !== text) input.value = text;
      if (source.validity.valid) input.setCustomValidity('');
      applyLook(
        scope,
        'combobox',
        { error: !!error, success: !error && !!success, loading, multiple },
        box,
      );
      scope.style(box, '--gx-ring', cssColor(focusColor));
      put(input, {
        placeholder: !(multiple && picked.length) && (placeholder ?? blank()?.label),
        'aria-expanded': `${layer.isOpen()}`,
      });
      mirror(view, source, element, query !== undefined);
      fitWidth(view, source, placeholder);
      drawChips(view, multiple ? picked : [], isDisabled);
      put(view.clear, {
        hidden: !(clearable && picked.length && canClear() && !isDisabled) && '',
        'aria-label': say('clear'),
      });

      const isOffered = (option: HTMLOptionElement): boolean =>
        !option.hidden &&
        (!!option.value ||
          (!multiple && !query && !!picked.length && !!option.label && !isOff(option)));
      count = list.fill(layer.isOpen() ? [...options].filter(isOffered) : [], query ?? '');
      put(list.element, { hidden: !count && '' });
      setText(view.empty, count || !layer.isOpen() ? '' : say('noResults'));
      put(input, { 'aria-activedescendant': layer.isOpen() && list.active()?.id });
    }

    scope.render(() => {
      // The label, the notes and a select that has to be made are those of the plain component.
      if (passedOn !== scope.options)
        claim(element, scope, [nativeSelect], withNormalKeys((passedOn = scope.options)));
      const source =
        element instanceof HTMLSelectElement ? element : element.querySelector('select');
      if (source !== select || !source?.hasAttribute('gx-combobox-source')) {
        binding?.stop();
        binding = source ? bindSource(scope, source, input) : undefined;
      }
      binding?.refresh();
      select = source;
      if (source) place(source);
      layer.render();
      if (source) draw(source);
    });
    return overlayApi(layer);
  },
});
