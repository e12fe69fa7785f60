import type { Behavior } from '../core/behavior.ts';
import { report, ValidationError } from '../core/errors.ts';
import { loadOnce, type Loader } from '../core/loading.ts';
import { defineElement, host } from './host.ts';

const TAGS: Record<string, Loader> = {
  'gx-button': () => import('./gx-button.ts'),
  'gx-draggable': () => import('./gx-draggable.ts'),
  'gx-drag-zone': () => import('./gx-drag-zone.ts'),
  'gx-a11y': () => import('./gx-a11y.ts'),
  'gx-field': () => import('./gx-field.ts'),
  'gx-keyboard-nav': () => import('./gx-keyboard-nav.ts'),
  'gx-landmark': () => import('./gx-landmark.ts'),
  'gx-live': () => import('./gx-live.ts'),
  'gx-skip-link': () => import('./gx-skip-link.ts'),
  'gx-sr-only': () => import('./gx-sr-only.ts'),
  'gx-bind': () => import('./gx-bind.ts'),
  'gx-for': () => import('./gx-for.ts'),
  'gx-form': () => import('./gx-form.ts'),
  'gx-if': () => import('./gx-if.ts'),
  'gx-scope': () => import('./gx-scope.ts'),
  'gx-badge': () => import('./gx-badge.ts'),
  'gx-avatar': () => import('./gx-avatar.ts'),
  'gx-spinner': () => import('./gx-spinner.ts'),
  'gx-progress': () => import('./gx-progress.ts'),
  'gx-skeleton': () => import('./gx-skeleton.ts'),
  'gx-divider': () => import('./gx-divider.ts'),
  'gx-tag': () => import('./gx-tag.ts'),
  'gx-card': () => import('./gx-card.ts'),
  'gx-alert': () => import('./gx-alert.ts'),
  'gx-input': () => import('./gx-input.ts'),
  'gx-textarea': () => import('./gx-textarea.ts'),
  'gx-select': () => import('./gx-select.ts'),
  'gx-checkbox': () => import('./gx-checkbox.ts'),
  'gx-radio': () => import('./gx-radio.ts'),
  'gx-switch': () => import('./gx-switch.ts'),
  'gx-format': () => import('./gx-format.ts'),
  'gx-loading': () => import('./gx-loading.ts'),
  'gx-include': () => import('./gx-include.ts'),
  'gx-table': () => import('./gx-table.ts'),
  'gx-smart': () => import('./gx-smart.ts'),
  'gx-stream': () => import('./gx-stream.ts'),
  'gx-channel': () => import('./gx-channel.ts'),
  'gx-presence': () => import('./gx-presence.ts'),
  'gx-modal': () => import('./gx-modal.ts'),
  'gx-combobox': () => import('./gx-combobox.ts'),
  'gx-drawer': () => import('./gx-drawer.ts'),
  'gx-dropdown': () => import('./gx-dropdown.ts'),
  'gx-popover': () => import('./gx-popover.ts'),
  'gx-tooltip': () => import('./gx-tooltip.ts'),
  'gx-menu': () => import('./gx-menu.ts'),
  'gx-toast': () => import('./gx-toast.ts'),
  'gx-tabs': () => import('./gx-tabs.ts'),
  'gx-breadcrumb': () => import('./gx-breadcrumb.ts'),
  'gx-pagination': () => import('./gx-pagination.ts'),
  'gx-nav': () => import('./gx-nav.ts'),
  'gx-sidebar': () => import('./gx-sidebar.ts'),
  'gx-accordion': () => import('./gx-accordion.ts'),
  'gx-stepper': () => import('./gx-stepper.ts'),
  'gx-scroll-spy': () => import('./gx-scroll-spy.ts'),
  'gx-sticky': () => import('./gx-sticky.ts'),
  'gx-mobile-menu': () => import('./gx-mobile-menu.ts'),
};

/** A tag that is not ours may be the page's own, and is left alone. */
export function loadTag(tag: string): void {
  if (TAGS[tag]) void loadOnce(TAGS[tag], tag);
}

export function defineTag(tag: string, behavior: Behavior): void {
  try {
    defineElement(tag, host(behavior));
  } catch (cause) {
    report(new ValidationError(`cannot define <${tag}>`, { cause }), { module: behavior.prefix });
  }
}
