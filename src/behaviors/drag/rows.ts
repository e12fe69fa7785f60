import { childrenOf } from '../../core/built-in.ts';
import { items, zoneOf, zones, type Item, type Zone } from './board.ts';

/** Not a menu in the zone's heading, which Bootstrap gives no role. */
const LIST = 'ul:not([role],[class*=dropdown]),ol,tbody';

const isWrapper = (element: Element): boolean =>
  element.localName === 'li' &&
  element.childElementCount === 1 &&
  !items.has(element) &&
  !zones.has(element);

/** What moves when an item is sorted: the item, or the `<li>` that holds nothing else. */
export const rowOf = (element: HTMLElement): HTMLElement =>
  isWrapper(element.parentElement!) ? element.parentElement! : element;

export const itemIn = (row: Element): Item | undefined =>
  items.get(isWrapper(row) ? row.firstElementChild : row);

/** The parent of a zone's rows. A zone may wrap its list, beside a heading or a button. */
export function listOf(zone: Zone): HTMLElement {
  const walker = document.createTreeWalker(zone.element, NodeFilter.SHOW_ELEMENT);
  let emptyList: HTMLElement | undefined;
  while (walker.nextNode()) {
    const element = walker.currentNode as HTMLElement;
    if (zoneOf(element) !== zone) continue;
    if (items.has(element)) return rowOf(element).parentElement!;
    const isList = element.matches(LIST) && !zones.has(element);
    if (isList && !element.closest('[data-dx-placeholder]')) emptyList = element;
  }
  return emptyList ?? zone.element;
}

export const rowsOf = (zone: Zone, except?: Element): HTMLElement[] =>
  childrenOf(listOf(zone)).filter((row) => row !== except && itemIn(row)) as HTMLElement[];
