import { behavior } from '../../core/behavior.ts';
import { apiOf } from '../../core/instances.ts';
import { delegate } from '../../patterns/delegate.ts';
import { tabs as sharedTabs } from '../../patterns/tabs/tabs.ts';
import { activeOptions } from './active-colors.ts';
import { applyColors, applyLook, lookOptions, lookStyles } from './look.ts';
import css from './tabs.css?inline';

/** Tabs, each with a panel. */
export const tabs = behavior({
  name: 'ui-tabs',
  prefix: 'ux',
  options: {
    ...sharedTabs.options,
    ...lookOptions,
    ...activeOptions,
    /** Shows the selected tab filled, not underlined. `active-bg` implies it. */
    pills: { type: 'boolean', default: false },
  },
  styles: [...lookStyles, css],
  connect(scope) {
    const runTabs = delegate(scope, sharedTabs);
    scope.render(() => {
      const { activeBg, activeColor, bg, pills, orientation } = scope.options;
      const vertical = orientation === 'vertical';
      applyLook(scope, 'tabs', { pills: pills || !!activeBg, vertical, filled: !!bg });
      applyColors(scope, 'active', activeBg, activeColor);
      runTabs();
    });
    return {
      /** Selects a tab by name or by index. False if there is none, or the change was cancelled. */
      select: (tab: string | number): boolean => !!apiOf(scope.element, sharedTabs)?.select(tab),
    };
  },
});
