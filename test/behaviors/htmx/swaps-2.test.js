import htmx from 'htmx2';
import { swapSuite } from './swaps.js';

// htmx 2 morphs with Idiomorph, which the contract suite runs.
describe('Under htmx 2', () =>
  swapSuite({
    swap: (target, html, swapStyle) =>
      new Promise((afterSettleCallback) =>
        htmx.swap(target, html, { swapStyle, settleDelay: 5 }, { afterSettleCallback }),
      ),
  }));
