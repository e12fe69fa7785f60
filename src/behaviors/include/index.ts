import { register } from '../../core/start.ts';
import { include } from './include.ts';

register({
  prefix: 'gx',
  select: (config) => [(config.include ?? config.includesrc ?? config.src) != null && include],
});
