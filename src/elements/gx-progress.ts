import '../behaviors/ui/index.ts';
import { progress } from '../behaviors/ui/progress.ts';
import { defineElement, host } from './host.ts';

export class GxProgress extends host(progress) {}

defineElement('gx-progress', GxProgress);

declare global {
  interface HTMLElementTagNameMap {
    'gx-progress': GxProgress;
  }
}
