import type { Scope } from '../../core/scope.ts';
import { parseSelector } from '../../patterns/selector.ts';

/** What a message does, on every transport. */
export const messageOptions = {
  /** The events to take, separated by commas or spaces. `*` takes all. */
  on: { type: 'string', default: 'message' },
  /** The path of the value within a JSON message, such as `choices[0].text`. */
  field: { type: 'string' },
  /** How the value is shown: as `text` unless the element has another job. The last six modes read it as HTML. */
  swap: {
    type: [
      'text',
      'append-text',
      'none',
      'innerHTML',
      'outerHTML',
      'beforebegin',
      'afterbegin',
      'beforeend',
      'afterend',
    ],
  },
  /** Selector of where the value is shown, looked for within the element and then in the page. */
  target: { type: 'string', parse: parseSelector },
  /** Merges the value into the bound state at this path or, when empty, at its root. */
  state: { type: 'string' },
  /** An event to fire for each message, with the value as its `detail`. */
  trigger: { type: 'string' },
  /** The events that end the stream for good. */
  close: { type: 'string' },
  /** The most items (or lines of appended text) to keep. The oldest go first. */
  max: { type: 'number', min: 1, integer: true },
  /** Keeps the newest item in view, unless the reader has scrolled away. */
  stick: { type: 'boolean', default: false },
  /** Offers a button that leads to the items that came while the reader was scrolled away. */
  newItems: { type: 'boolean', default: false },
} as const;

export type MessageScope = Scope<typeof messageOptions>;
export type Swap = (typeof messageOptions.swap.type)[number];
