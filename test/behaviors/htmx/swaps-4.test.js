import htmx from 'htmx4';
import { swapSuite } from './swaps.js';

describe('Under htmx 4', () =>
  swapSuite({
    swap: (target, text, swap) => htmx.swap({ target, text, swap, sourceElement: target }),
    morph: 'innerMorph',
  }));
