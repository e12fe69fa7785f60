import { behavior } from '../../core/behavior.ts';
import type { Change } from '../../core/observer.ts';
import { setText } from '../../patterns/text.ts';
import { holdsEntry, isField, SHAPING, textOf, writeField } from './field.ts';
import { renderWith } from './state/effect.ts';

/** The page's own change, or an attribute after which a field must be written again. */
const isOverwrite = ({ author, attributeName }: Change): boolean =>
  !author || SHAPING.test(attributeName ?? '');

/** Shows a value from the state as text, or as the value of a field. */
export const bind = behavior({
  name: 'bind',
  prefix: 'bx',
  quiet: true,
  options: {
    /** The path or expression to show. Until it has a value, the server's text stays. */
    bind: { type: 'string' },
  },
  connect(scope) {
    const { element } = scope;
    let shown: string | undefined;
    /** What was entered before the binding came stands until the value changes. */
    let keepsEntry = isField(element) && holdsEntry(element);

    renderWith(scope, 'bind', (expression, state, changes) => {
      const result = expression(state);
      const value = Number.isNaN(result) ? undefined : result;
      if (value === undefined && shown === undefined) return;
      const text = textOf(value);
      // What another behavior made of the text, such as a formatted price, is left standing.
      const isStale = text !== shown || changes.some(isOverwrite);
      const raw = element.getAttribute('fx-raw');
      keepsEntry &&= shown === undefined || shown === text;
      shown = text;
      if (isField(element)) {
        if (isStale && !keepsEntry) writeField(element, value);
      } else if (raw === null) {
        if (isStale) setText(element, text);
      } else if (raw !== text.trim()) element.setAttribute('fx-raw', text);
    });

    if (!isField(element)) return undefined;
    return {
      /** A reset or Back has put another value in the field, whatever the state holds. */
      reset(): void {
        shown = undefined;
        keepsEntry = false;
        scope.update();
      },
    };
  },
});
