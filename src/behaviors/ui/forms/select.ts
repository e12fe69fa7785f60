import { behavior } from '../../../core/behavior.ts';
import { h } from '../../../patterns/dom.ts';
import { fieldDrawer, fieldOptions, fieldStyles } from './field.ts';
import { renderControl } from './render.ts';

/** A native `<select>`. Given bare `<option>` children, it makes one with copies of them. */
export const select = behavior({
  name: 'ui-select',
  prefix: 'ux',
  options: fieldOptions,
  styles: fieldStyles,
  connect(scope) {
    const draw = fieldDrawer(scope, 'select');
    let copied = '';
    let copiedDefaults = '';

    function copyOptions(control: HTMLSelectElement): void {
      const { value, placeholder } = scope.options;
      const sources = [...scope.element.querySelectorAll(':scope > :is(option,optgroup)')];
      const markup = JSON.stringify([
        value,
        placeholder,
        sources.map(({ outerHTML }) => outerHTML),
      ]);
      if (markup === copied && control.length) return;
      copied = markup;
      const chosen = [...control.selectedOptions].map((option) => option.value);
      control.textContent = '';
      if (placeholder) control.append(h('option', { value: '' }, placeholder));
      control.append(...sources.map((source) => source.cloneNode(true)));
      for (const option of control.options) {
        option.removeAttribute('id');
        if (value !== undefined) option.defaultSelected = option.value === value;
      }
      // A new default from the page overrules the user; new options do not.
      const defaults = [...control.options]
        .flatMap((option) => (option.defaultSelected ? option.value : []))
        .join();
      for (const option of defaults === copiedDefaults ? control.options : []) {
        if (chosen.includes(option.value)) option.selected = true;
      }
      copiedDefaults = defaults;
    }

    renderControl(scope, 'select', (control) => {
      if (control.matches('[gx-part]')) copyOptions(control);
      draw(control);
    });
  },
});
