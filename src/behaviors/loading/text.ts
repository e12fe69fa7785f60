import { messages } from '../../core/messages.ts';

export const text = messages('lx', {
  loading: 'Loading',
  complete: 'Loading complete',
  message: 'Loading...',
  progress: 'Progress',
});
