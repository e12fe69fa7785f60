import { channel } from '../behaviors/realtime/channel.ts';
import '../behaviors/realtime/index.ts';
import { defineElement, host } from './host.ts';

/** Lists and counts the members of a Laravel Echo presence channel. */
export class GxPresence extends host(channel, {
  methods: ['send', 'members', 'open', 'close'],
  preset: { presence: true },
}) {}

defineElement('gx-presence', GxPresence);

declare global {
  interface HTMLElementTagNameMap {
    'gx-presence': GxPresence;
  }
}
