import '../behaviors/loading/index.ts';
import { loading } from '../behaviors/loading/loading.ts';
import { defineElement, host } from './host.ts';

export class GxLoading extends host(loading, { methods: ['begin'] }) {}

defineElement('gx-loading', GxLoading);

declare global {
  interface HTMLElementTagNameMap {
    'gx-loading': GxLoading;
  }
}
