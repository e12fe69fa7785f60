import { parseSelector } from '../../patterns/selector.ts';
import { isOn, type Schema } from '../../core/options.ts';

export const DEFAULT_STEP = 10;

function parseSnap(value: unknown): number | undefined {
  if (/^(true)?$/i.test(value as string)) return DEFAULT_STEP;
  const size = isOn(value) ? Number(value) : 0;
  return size >= 0 && size < Infinity ? size : undefined;
}

export const itemOptions = {
  /** Makes the element draggable. The value is its type, which zones accept or not. */
  draggable: { type: 'string' },
  /** The type, as the element writes it. */
  type: { type: 'string' },
  /** What a zone submits for the item. Else `id` in the payload, `data-id`, `id` or the text. */
  id: { type: 'string' },
  /** The payload, which events carry as `data`. */
  data: { type: 'json' },
  /** Selects the parts that start a drag. Without it, a child marked `dx-handle` does. */
  handle: { type: 'string', parse: parseSelector },
  /** A copy follows the pointer while the item waits. Always so in a sortable zone. */
  ghost: { type: 'boolean', default: false },
  /** Moves in steps of this many pixels; 10 when empty. */
  snap: { type: 'number', parse: parseSnap },
  /** Moves along one axis only. */
  axis: { type: ['horizontal', 'vertical'] },
  /** When a loose item returns to where it was picked up; `invalid` is when no zone took it. */
  revert: { type: ['never', 'invalid', 'always'], default: 'never' },
  /** Admits the item to zones of this group. Defaults to the group of its zone. */
  group: { type: 'string' },
  /** Classes that the item has while it is dragged. */
  dragClass: { type: 'string' },
  /** The item cannot be picked up. */
  disabled: { type: 'boolean', default: false },
} as const satisfies Schema;

export const zoneOptions = {
  /** Makes the element a drop zone. The value is its name. */
  dropZone: { type: 'string' },
  /** The name, as the element writes it. */
  name: { type: 'string' },
  /** The types that it takes, separated by commas; `*` is all. */
  accepts: { type: 'string', default: '*' },
  /** Where zones overlap the highest wins, and among equals the innermost. */
  priority: { type: 'number', default: 0 },
  /** Keeps its items in an order that dragging changes. */
  sort: { type: 'boolean', default: false },
  /** Reports moves and leaves the items where they are, for a framework to render. */
  controlled: { type: 'boolean', default: false },
  /** Takes only the items of this group. */
  group: { type: 'string' },
} as const satisfies Schema;
