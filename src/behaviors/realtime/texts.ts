import { messages } from '../../core/messages.ts';

export const text = messages('rx', {
  newItem: '1 new item',
  newItems: '{count} new items',
  someone: 'Someone',
  typingOne: '{name} is typing…',
  typingTwo: '{name} and {other} are typing…',
  typingMany: 'Several people are typing…',
  notification: 'New notification',
});
