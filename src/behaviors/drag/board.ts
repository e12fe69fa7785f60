// The page's items and zones, and how they are nested.
import { parentNodeOf } from '../../core/built-in.ts';
import type { Scope } from '../../core/scope.ts';
import { shared } from '../../core/shared.ts';
import type { Lift } from './lift.ts';
import type { itemOptions, zoneOptions } from './options.ts';

export type Item = Scope<typeof itemOptions>;
export type Zone = Scope<typeof zoneOptions>;

export interface Point {
  x: number;
  y: number;
}

/** How far a loose item lies from its place in the layout. Snapshots keep it. */
export const OFFSET = 'data-dx-offset';

interface Board {
  items: Map<Node | null, Item>;
  zones: Map<Node | null, Zone>;
  /** By zone, the scope that keeps its form values. */
  fields: Map<Node | undefined, Scope>;
  /** The item that is picked up now. */
  lift?: Lift;
  /** When a pointer last went down, anywhere. */
  pressedAt?: number;
}

export const board = shared<Board>('drag', () => ({
  items: new Map(),
  zones: new Map(),
  fields: new Map(),
}));
export const { items, zones, fields } = board;

function nearest<T>(known: Map<Node | null, T>, from: Node | null): T | undefined {
  let node = from;
  while (node && !known.has(node)) node = parentNodeOf(node);
  return known.get(node);
}

export const itemAt = (target: EventTarget | null): Item | undefined =>
  nearest(items, target as Node);

export const zoneOf = (element: Element): Zone | undefined => nearest(zones, element.parentNode);

export function handlesOf(item: Item): Element[] {
  const found = item.element.querySelectorAll(item.options.handle || '[dx-handle]');
  return [...found].filter((handle) => itemAt(handle) === item);
}
