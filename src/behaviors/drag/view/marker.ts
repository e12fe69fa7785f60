import { unobserved } from '../../../core/observer.ts';
import { PART, partOwners, type Scope } from '../../../core/scope.ts';
import type { Zone } from '../board.ts';
import { rowsOf } from '../rows.ts';
import type { Drag } from './drag.ts';
import { boxOf } from './geometry.ts';
import { insertAt } from './move.ts';
import { lookalikeOf } from './lookalike.ts';
import { rowOrderOf } from './places.ts';
import { glideFrom, landFrom, measureAround } from './motion.ts';

export interface Marker {
  /** The node that holds the place where the item would land. */
  node(): HTMLElement;
  /** True when it moved. */
  update(): boolean;
  /** Someone else changed the lists, and may have moved the marker. */
  invalidate(): void;
  reveal(): void;
  /** The item glides from here when the drag is over. */
  preview?: Element;
}

/**
 * Shows where the item would land. Its own row does that, unless the row is not ours to move
 * (a controlled zone) or is following the pointer (a loose item): then a copy stands in.
 */
export function showMarker(scope: Scope, drag: Drag): Marker {
  const { row, home, source, isLoose } = drag;
  let standIn: HTMLElement | undefined;
  let shown: [Zone | undefined, number] | undefined = [undefined, -1];

  function createStandIn(): HTMLElement {
    const copy = lookalikeOf(row);
    copy.setAttribute(PART, 'placeholder');
    partOwners.set(copy, undefined);
    copy.classList.add('dx-placeholder');
    copy.dataset.dxPlaceholder = drag.lift.byKeyboard ? 'keyboard' : 'pointer';
    Object.assign(copy.style, { position: '', width: '' });
    return copy;
  }

  function place(zone: Zone | undefined, index: number): void {
    const needsCopy = zone && (isLoose || zone.options.controlled || source?.options.controlled);
    if (needsCopy) insertAt((standIn ??= createStandIn()), zone, index, home);
    else standIn?.remove();
    if (isLoose) return;
    scope.attr(row, 'data-dx-away', needsCopy ? '' : undefined);
    if (zone && !needsCopy) home.leaveFor(zone, index);
    else if (!source?.options.controlled) home.putBack();
  }

  const marker: Marker = {
    node: () => (standIn?.isConnected ? standIn : row),

    update() {
      if (!scope.connected) return false;
      const { zone, index } = drag;
      const target = index < 0 || drag.isAtHome() ? undefined : zone;
      if (shown && shown[0] === target && (!target || shown[1] === index)) return false;
      shown = [target, index];
      const rows = zone ? rowsOf(zone, row) : [];
      const before = measureAround(marker.node(), rows[index] ?? rows[index - 1]);
      if (isLoose) before.delete(row);
      if ([zone, source].some((list) => rowOrderOf(list)?.isVirtual?.())) place(target, index);
      else unobserved(() => place(target, index));
      glideFrom(before);
      return true;
    },

    invalidate() {
      shown = undefined;
    },

    reveal() {
      marker.update();
      const node = drag.index < 0 && drag.zone && !isLoose ? drag.zone.element : marker.node();
      node.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    },
  };

  scope.cleanup(() => {
    const before = measureAround(marker.node());
    if (marker.preview) before.set(isLoose ? drag.item.element : row, boxOf(marker.preview));
    place(undefined, -1);
    landFrom(before);
  });
  return marker;
}
