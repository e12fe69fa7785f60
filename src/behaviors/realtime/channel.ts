import { behavior } from '../../core/behavior.ts';
import tokens from '../../patterns/tokens.css?inline';
import feedStyles from './feed.css?inline';
import { createRoster, ownSlots } from './members.ts';
import { isObject } from './message.ts';
import { showNotification } from './notification.ts';
import { messageOptions } from './options.ts';
import { createReceiver } from './receiver.ts';
import { NOTIFICATION, sharedSubscription, type Subscription } from './subscription.ts';
import { createTypists } from './typing.ts';

/** Pusher allows a client ten events a second, and one is plenty. */
const WHISPER_MS = 1000;

/**
 * Shows what a Laravel Echo channel broadcasts, and who is in it.
 * @fires rx:message - A message that the element takes has arrived. Cancel it to ignore the message.
 * @fires rx:status - `data-rx-status` changed.
 * @fires rx:reconnect - The connection is back, and messages may have been missed.
 * @fires rx:presence - Someone joined or left the presence channel.
 */
export const channel = behavior({
  name: 'channel',
  prefix: 'rx',
  options: {
    /** The channel's full name, with `private-` or `presence-` where it has one. */
    channel: { type: 'string' },
    ...messageOptions,
    /** Puts `presence-` before a name that lacks it. */
    presence: { type: 'boolean', default: false },
    /** Shows the number of members as the element's text. */
    count: { type: 'boolean', default: false },
    /** Shows the channel's notifications as toasts. */
    notifications: { type: 'boolean', default: false },
    /** The whisper to send while the user types in the element. Without a value, `typing`. */
    whisper: { type: 'string' },
    /** What the whisper carries, as JSON. By default, the user's own presence data. */
    whisperData: { type: 'json' },
    /** Shows who is typing, going by the whisper of this name. Without a value, `typing`. */
    typing: { type: 'string' },
  },
  styles: [tokens, feedStyles],
  connect(scope) {
    const { element } = scope;
    const showMembers = createRoster(scope);
    const typists = createTypists(scope);
    let whisperedAt = -Infinity;
    let hasJoined = false;

    function fullName(): string {
      const name = scope.options.channel?.trim() ?? '';
      return name && scope.options.presence ? name.replace(/^(presence-)?/, 'presence-') : name;
    }
    const isPresence = (): boolean => fullName().startsWith('presence-');
    const slots = (marker: string, isSelf: boolean): Element[] =>
      isSelf ? [element] : ownSlots(element, `[rx-${marker}]`);
    const typingSlots = (): Element[] => slots('typing', scope.options.typing !== undefined);

    const receiver = createReceiver<Subscription>(scope, {
      option: 'channel',
      isOccupied() {
        const { count, notifications, whisper, typing } = scope.options;
        const markers = `[rx-count],[rx-typing],[rx-whisper]${isPresence() ? ',template' : ''}`;
        const hasJob = count || notifications || (whisper ?? typing) !== undefined;
        return hasJob || ownSlots(element, markers).length > 0;
      },
      overhear(message) {
        const { notifications, field, typing, whisper } = scope.options;
        if (notifications && message.event === NOTIFICATION) showNotification(message, field);
        const [slot] = message.isWhisper ? typingSlots() : [];
        const name = typing || slot?.getAttribute('rx-typing') || whisper || 'typing';
        if (slot && message.event === `client-${name}`) typists.hear(message.data);
      },
    });

    /** Whispers to the others in a private or presence channel. False when it is not open. */
    const send = (event: string, data: unknown = {}): boolean =>
      !!receiver.source()?.whisper(event, data);

    scope.on(element, 'input', ({ target, timeStamp }) => {
      const marked = ownSlots(element, '[rx-whisper]').find((slot) =>
        slot.contains(target as Node),
      );
      const name = marked?.getAttribute('rx-whisper') ?? scope.options.whisper;
      if (name === undefined || timeStamp - whisperedAt < WHISPER_MS) return;
      const me = receiver.source()?.channel?.members?.me;
      const data = scope.options.whisperData ?? { id: me?.id, ...(isObject(me?.info) && me.info) };
      if (send(name || 'typing', data)) whisperedAt = timeStamp;
    });

    scope.render((records) => {
      const name = fullName();
      receiver.tune(name, null, () => (name ? sharedSubscription(name) : undefined));
      const subscription = receiver.source();
      hasJoined ||= subscription?.status === 'open';
      // Until the first list arrives, the count that the server sent is the best there is.
      const isKnown = isPresence() && hasJoined && subscription?.status !== 'connecting';
      showMembers(subscription?.members ?? {}, isKnown ? slots('count', scope.options.count) : []);
      typists.render(typingSlots());
      receiver.render(records);
    });

    /** The data of everyone in a presence channel. */
    const members = (): unknown[] => Object.values(receiver.source()?.members ?? {});

    return { send, members, open: receiver.open, close: receiver.close };
  },
});
