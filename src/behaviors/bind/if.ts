import { behavior } from '../../core/behavior.ts';
import { ledger } from '../../core/ledger.ts';
import type { Scope } from '../../core/scope.ts';
import { isField } from './field.ts';
import css from './if.css?inline';
import { renderWith } from './state/effect.ts';

/** Marks content that is switched off, as opposed to one that is only out of sight. */
export const OFF = 'bx-off';

/**
 * Keeps the browser from stopping a submit at a field that nobody can see. Unlike `disabled`, this
 * leaves its value in the form. An attribute that another behavior holds is left to it.
 */
function exempt(scope: Scope, field: Element, isOff: boolean): void {
  for (const [name, value] of Object.entries({ readonly: '', required: null })) {
    const owner = ledger.get(field)?.get(name)?.owner ?? scope;
    if (owner === scope) scope.attr(field, name, isOff ? value : undefined);
  }
}

/** Shows its element while an expression is truthy, and hides it otherwise. */
export const condition = behavior({
  name: 'if',
  prefix: 'bx',
  shallow: true,
  styles: [css],
  options: {
    /** The condition. */
    if: { type: 'string' },
  },
  connect(scope) {
    const { element } = scope;
    let unwatch: (() => void) | undefined;
    renderWith(scope, 'if', (expression, state) => {
      const isOff = !expression(state);
      for (const name of ['hidden', OFF]) scope.attr(element, name, isOff ? '' : null);
      // The server may hide it this way too, so that it does not flash before the script runs.
      if (element.style.display === 'none') scope.attr(element, 'style display', null);
      if (!isOff && !unwatch) return;
      for (const field of [element, ...element.querySelectorAll('input,textarea,select')]) {
        if (isField(field)) exempt(scope, field, isOff);
      }
      // Fields may arrive while it is off.
      unwatch = isOff ? (unwatch ?? scope.watch(element)) : void unwatch!();
    });
  },
});
