import { topModal } from '../../../patterns/top-modal.ts';
import { zones, type Zone } from '../board.ts';
import type { Drag } from './drag.ts';

export const isShown = (element: Element): boolean => element.getClientRects().length > 0;

export const isEmptyBody = (element: Element): boolean =>
  element.matches('tbody') && !element.childElementCount;

/** An empty table body may have no box of its own. */
const isInSight = (element: Element): boolean =>
  isShown(isEmptyBody(element) ? element.parentElement! : element) &&
  getComputedStyle(element).visibility === 'visible';

/** The zones that would take the item. Those behind a modal are out of its reach. */
export function targetsOf(drag: Drag, among = [...zones.values()]): Zone[] {
  // Bootstrap calls an offcanvas modal even when it leaves the page usable.
  const modal = drag.row.closest('[aria-modal=true]:not(.offcanvas)') ?? topModal();
  const reach = modal?.contains(drag.row) ? modal : document;
  return among.filter(
    (zone) => drag.fits(zone) && reach.contains(zone.element) && isInSight(zone.element),
  );
}

/** Of zones that overlap: the highest priority, then the last in the page, which is the innermost. */
export const topZone = (overlapping: Zone[]): Zone | undefined =>
  overlapping.sort((a, b) => b.options.priority - a.options.priority || inPageOrder(b, a))[0];

export const inPageOrder = (a: Zone, b: Zone): number =>
  a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
