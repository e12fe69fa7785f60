import css from '../behaviors/a11y/hosts.css?inline';
import '../behaviors/a11y/index.ts';
import { landmark } from '../behaviors/a11y/landmark.ts';
import { defineElement, host } from './host.ts';

export class GxLandmark extends host(landmark, { styles: [css] }) {}

defineElement('gx-landmark', GxLandmark);

declare global {
  interface HTMLElementTagNameMap {
    'gx-landmark': GxLandmark;
  }
}
