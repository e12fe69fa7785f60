import { channel } from '../behaviors/realtime/channel.ts';
import '../behaviors/realtime/index.ts';
import { defineElement, host } from './host.ts';

export class GxChannel extends host(channel, { methods: ['send', 'members', 'open', 'close'] }) {}

defineElement('gx-channel', GxChannel);

declare global {
  interface HTMLElementTagNameMap {
    'gx-channel': GxChannel;
  }
}
