import type { Behavior } from '../../core/behavior.ts';
import { register } from '../../core/start.ts';
import { stream } from './stream.ts';

const channel = (): Promise<Behavior> => import('./channel.ts').then(({ channel }) => channel);

register({
  prefix: 'rx',
  select: (config) => [config.channel ? channel : config.source !== undefined && stream],
});
