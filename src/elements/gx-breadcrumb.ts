import '../behaviors/ui/index.ts';
import { breadcrumb } from '../behaviors/ui/breadcrumb.ts';
import { breadcrumb as shared } from '../patterns/breadcrumb/breadcrumb.ts';
import { defineElement, host } from './host.ts';

export class GxBreadcrumb extends host(breadcrumb, {
  extras: [shared],
  select: () => [breadcrumb],
}) {}

defineElement('gx-breadcrumb', GxBreadcrumb);

declare global {
  interface HTMLElementTagNameMap {
    'gx-breadcrumb': GxBreadcrumb;
  }
}
