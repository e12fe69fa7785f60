import type { Options } from '../../core/options.ts';
import { PLACEMENTS, type Placement } from '../../patterns/position.ts';

export const placementOptions = {
  /** The side that it opens on, and how it lines up. It flips when there is no room. */
  placement: { type: PLACEMENTS },
  /** Another name for `placement`. */
  position: { type: PLACEMENTS },
} as const;

export const placementOf = (scope: {
  options: Options<typeof placementOptions>;
}): Placement | undefined => scope.options.placement ?? scope.options.position;
