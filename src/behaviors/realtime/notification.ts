import { service } from '../../core/contracts/services.ts';
import { asText, decode, valueAt, type Message } from './message.ts';
import { text } from './texts.ts';

/** Several elements may listen to one channel, and the user needs telling once. */
const shown = new WeakSet<Message>();

export function showNotification(message: Message, field = 'message'): void {
  if (shown.has(message)) return;
  shown.add(message);
  const data = decode(message.data);
  const read = (path: string): string => asText(valueAt(data, path));
  const body = read(field) || read('body') || read('text');
  const title = read('title');
  // Laravel puts the notification's class in `type`, unless the notification names its own.
  const type = [read('level'), read('type')].find((name) =>
    /^(success|info|warning|danger|error)$/.test(name),
  );
  service('ux').then(
    (ux) =>
      ux.toast(body || title || text('notification'), {
        type,
        title: (body && title) || undefined,
      }),
    // The loader has reported it.
    () => 0,
  );
}
