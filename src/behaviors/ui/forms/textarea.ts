import { behavior } from '../../../core/behavior.ts';
import { flag } from './control.ts';
import { fieldDrawer, fieldOptions, fieldStyles } from './field.ts';
import { renderControl } from './render.ts';

/** A field for several lines of text. */
export const textarea = behavior({
  name: 'ui-textarea',
  prefix: 'ux',
  options: {
    ...fieldOptions,
    /** Makes the control read-only. */
    readonly: { type: 'boolean', default: false },
    /** Grows with its text. */
    autosize: { type: 'boolean', default: false },
  },
  styles: fieldStyles,
  connect(scope) {
    const draw = fieldDrawer(scope, 'textarea');
    let control: HTMLTextAreaElement;
    let width = 0;
    // Later, since a reset follows its event and an observer must not resize what it watches.
    const refit = (): unknown => scope.options.autosize && scope.timeout(() => scope.update());
    // It has no width to wrap its text in while its modal or its tab is closed.
    const observer = new ResizeObserver(() => control.offsetWidth === width || refit());
    scope.cleanup(() => observer.disconnect());
    scope.on(document, 'reset', refit);
    scope.on(scope.element, 'input', () => scope.options.autosize && scope.update());
    renderControl(scope, 'textarea', (found) => {
      const { value = '', placeholder, readonly, autosize } = scope.options;
      control = found;
      if (control.matches('[gx-part]') && control.defaultValue !== value)
        control.defaultValue = value;
      scope.attr(control, 'placeholder', placeholder);
      scope.attr(control, 'readonly', flag(readonly));
      draw(control);

      observer.disconnect();
      if (autosize) {
        observer.observe(control);
        width = control.offsetWidth;
        // Holds its room while it is measured, or whatever scrolls around it would jump.
        scope.style(control, 'margin-bottom', `${control.offsetHeight}px`);
      }
      scope.style(control, 'height', undefined);
      const overflow = autosize && control.scrollHeight - control.clientHeight;
      if (overflow) scope.style(control, 'height', `${control.offsetHeight + overflow}px`);
      scope.style(control, 'margin-bottom', undefined);
    });
  },
});
