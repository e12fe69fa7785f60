import { avatar } from '../behaviors/ui/avatar.ts';
import '../behaviors/ui/index.ts';
import { defineElement, host } from './host.ts';

export class GxAvatar extends host(avatar) {}

defineElement('gx-avatar', GxAvatar);

declare global {
  interface HTMLElementTagNameMap {
    'gx-avatar': GxAvatar;
  }
}
