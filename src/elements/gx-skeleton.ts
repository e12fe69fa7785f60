import '../behaviors/ui/index.ts';
import { skeleton } from '../behaviors/ui/skeleton.ts';
import { defineElement, host } from './host.ts';

export class GxSkeleton extends host(skeleton) {}

defineElement('gx-skeleton', GxSkeleton);

declare global {
  interface HTMLElementTagNameMap {
    'gx-skeleton': GxSkeleton;
  }
}
