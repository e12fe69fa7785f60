import type { Behavior } from '../../core/behavior.ts';
import { byPosition } from '../../core/notation.ts';
import { isOn, type RawConfig } from '../../core/options.ts';
import { register } from '../../core/start.ts';
import { validate } from './audit/validate.ts';
import { typeNamed, TYPES } from './types.ts';

declare global {
  interface Window {
    AccessX: { validate: typeof validate };
  }
}

const ORDER = ['label', 'icon', 'value', 'role'];

const sortableHeader = (): Promise<Behavior> =>
  import('./table.ts').then(({ sortableHeader }) => sortableHeader);

/** Some types are two words, as in `acc-skip-link`. */
const fromClass = (words: string): RawConfig =>
  byPosition(words.replace(/^(sr|skip|keyboard)-/, '$1'), '-', ['enhance', ...ORDER]);

register({
  prefix: 'ax',
  colon: { enhance: ORDER },
  fromClass,

  select(config, element) {
    const type = config.enhance != null && typeNamed(`${config.enhance as string}`);
    // In `live:assertive`, what stands in the label's place can only be the urgency.
    if (type === 'live' && /^(polite|assertive)$/i.test(config.label as string)) {
      config.live = config.label;
      delete config.label;
    }
    const sorts = isOn(config.sortable);
    return [
      type ? TYPES[type] : sorts && element.matches('table') && TYPES.table,
      sorts && element.matches('th,td') && sortableHeader,
    ];
  },

  setup() {
    window.AccessX = { validate };
  },
});
