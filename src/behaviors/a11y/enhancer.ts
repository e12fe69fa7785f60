import { behavior, type Behavior, type LazyBehavior } from '../../core/behavior.ts';
import { claim } from '../../core/instances.ts';
import { loadOnce } from '../../core/loading.ts';
import { withNormalKeys } from '../../core/notation.ts';
import * as schemas from './options.ts';
import { TYPE_NAMES, TYPES, type TypeName } from './types.ts';
import { targetOf } from './wrapped.ts';

const fetched = new Map<LazyBehavior, Behavior>();

/**
 * Runs any of the enhancements, on the native element that it wraps or on itself.
 * @fires ax:close - Escape is about to close a modal. Cancelable.
 * @fires ax:select - The user changed the selection of a list.
 * @fires ax:sort - The user sorted a table.
 */
export const enhancer = behavior({
  name: 'a11y',
  prefix: 'ax',
  options: {
    /** The enhancement. */
    enhance: { type: TYPE_NAMES },
    ...schemas.srOnlyOptions,
    ...schemas.spokenOptions,
    ...schemas.liveOptions,
    ...schemas.fieldOptions,
    ...schemas.navOptions,
    ...schemas.buttonOptions,
    ...schemas.tableOptions,
    ...schemas.imageOptions,
    ...schemas.skipLinkOptions,
    ...schemas.landmarkOptions,
    ...schemas.focusOptions,
    ...schemas.keyboardNavOptions,
    ...schemas.tooltipOptions,
  },
  connect(scope) {
    let target: Element | null = null;
    const release = (): void => void (target && claim(target, scope, []));

    /** Undefined while it is on its way. */
    function behaviorOf(type: TypeName): Behavior | undefined {
      const choice: Behavior | LazyBehavior = TYPES[type];
      if (typeof choice !== 'function') return choice;
      if (fetched.has(choice)) return fetched.get(choice);
      void loadOnce(choice, 'ax').then(
        (loaded) => fetched.set(choice, loaded) && scope.update(),
        release,
      );
      return undefined;
    }

    scope.cleanup(release);
    scope.render((records) => {
      const { element, options } = scope;
      const chosen = options.enhance && behaviorOf(options.enhance);
      const next = chosen ? targetOf(element, options.enhance) : null;
      // The enhancement hears of mutations itself, but not of new options or a move.
      if (next === target && records.length) return;
      if (next !== target) release();
      target = next;
      if (target && chosen) claim(target, scope, [chosen], withNormalKeys(options));
    });
  },
});
