import { byPosition } from '../../core/notation.ts';
import { register } from '../../core/start.ts';
import { detectRequests } from './detect.ts';
import { loading } from './loading.ts';

const ORDER = ['duration', 'progress-mode'];

register({
  prefix: 'lx',
  colon: { strategy: ORDER },
  fromClass: (words) => byPosition(words, '-', ['strategy', ...ORDER]),

  select(config) {
    // In `progress:indeterminate`, what stands in the duration's place can only be the mode.
    if (/determinate$/i.test(config.duration as string)) {
      config.progressmode = config.duration;
      delete config.duration;
    }
    if (config.mode !== undefined) config.progressmode ??= config.mode;
    return [(config.strategy ?? config.loading) !== undefined && loading];
  },

  setup: detectRequests,
});
