import { createFeed } from './feed.ts';
import type { MessageScope } from './options.ts';
import { templateIn } from './template.ts';
import { isText, restoreText, showText, type Outlet } from './writer.ts';

/** How many values wait for a target that is not on the page yet. */
const MAX_HELD = 1000;

export interface DisplayHooks {
  /** The element's own content has another job, and is not to be written over unasked. */
  isOccupied: () => boolean;
  /** Where values go when no target is named, if not to the element itself. */
  ownTarget?: () => Element | null;
}

/** Shows values in the element's target. */
export function createDisplay(scope: MessageScope, { isOccupied, ownTarget }: DisplayHooks) {
  const { element } = scope;
  const feed = createFeed(scope);
  let held: unknown[] = [];
  let watched: Node | undefined;
  let unwatch: (() => void) | undefined;

  function findOutlet(): Outlet | undefined {
    const { target: selector, swap, state, trigger, max } = scope.options;
    const target = selector
      ? (element.querySelector(selector) ?? document.querySelector(selector))
      : (ownTarget?.() ?? element);
    if (!target) return undefined;
    const isTaken = target === element && isOccupied();
    const isSilent = isTaken || (target === element && (state !== undefined || !!trigger));
    const template = isTaken ? null : templateIn(target);
    const implied = isSilent ? 'none' : template ? 'beforeend' : 'text';
    return { target, template, max, swap: swap ?? implied };
  }

  function watch(node: Node | undefined): void {
    if (node === watched) return;
    unwatch?.();
    watched = node;
    unwatch = node && scope.watch(node);
  }

  return {
    show(values: unknown[], records: MutationRecord[], wasMorphed: boolean): void {
      const outlet = findOutlet();
      const all = [...held, ...values];
      held = outlet ? [] : all.slice(-MAX_HELD);
      if (!outlet) {
        if (values.length) scope.report('target', `nothing matches "${scope.options.target}"`);
        return watch(held.length ? document : undefined);
      }
      const { target, swap } = outlet;
      watch(element.contains(target) ? undefined : target);
      if (wasMorphed && isText(swap)) restoreText(target);
      feed(outlet, swap === 'none' ? [] : all, records);
    },

    /** Makes room for a new answer, but never by wiping the form's own labels. */
    clear(): void {
      const outlet = findOutlet();
      if (outlet && outlet.target !== element && isText(outlet.swap)) showText(outlet.target, '');
    },

    target: (): Element | undefined => findOutlet()?.target,
  };
}
