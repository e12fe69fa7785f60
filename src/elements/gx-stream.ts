import { stream } from '../behaviors/realtime/stream.ts';
import '../behaviors/realtime/index.ts';
import { defineElement, host } from './host.ts';

export class GxStream extends host(stream, { methods: ['send', 'open', 'close'] }) {}

defineElement('gx-stream', GxStream);

declare global {
  interface HTMLElementTagNameMap {
    'gx-stream': GxStream;
  }
}
