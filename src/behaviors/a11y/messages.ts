import { messages } from '../../core/messages.ts';

export const message = messages('ax', {
  navigation: 'Navigation',
  dialog: 'Dialog',
  options: 'Options',
  skip: 'Skip to main content',
  count: '{count} / {max}',
  remaining: 'Characters left: {remaining}',
});
