import { moveNode } from '../../../patterns/move.ts';
import { zoneOf, zones, type Zone } from '../board.ts';
import { listOf, rowsOf } from '../rows.ts';

const ACTION = 'a,button,form,input,footer,template,script';
const HEADING = 'header,h1,h2,h3,h4,h5,h6';

/** The list that a row came from, which shows where rows go in a zone that has none. */
export interface Model {
  row: Element;
  parent: Element;
  /** What stood right before its rows. */
  lead: Element | null | undefined;
}

const isLike = (a: Element, b: Model['lead']): boolean =>
  a.localName === b?.localName && a.className === b.className;

/** A control such as "Add a card", or a box that holds nothing else. */
function isAction(element: Element): boolean {
  const action = element.matches(ACTION) ? element : element.querySelector(ACTION);
  return action?.textContent.trim() === element.textContent.trim() && !element.matches(HEADING);
}

function insertFirst(node: Element, zone: Zone, { parent, lead }: Model): void {
  const isList = (box: Element): boolean =>
    isLike(box, parent) && zoneOf(box) === zone && !zones.has(box) && !node.contains(box);
  const isInnerList = zoneOf(parent) && !zones.has(parent);
  const list =
    (isInnerList && [...zone.element.querySelectorAll('[class]')].find(isList)) || listOf(zone);
  if (node.parentNode === list) return;
  let next: Element | null = null;
  let last = list.lastElementChild;
  for (; last && isAction(last) && !isLike(last, lead); last = last.previousElementSibling)
    next = last;
  moveNode(node, list, next);
}

/** Puts a node at an index among a zone's rows, of which the dragged one is not counted. */
export function insertAt(node: Element, zone: Zone, index: number, model: Model): void {
  const rows = rowsOf(zone, model.row);
  const last = rows[rows.length - 1];
  if (last) moveNode(node, last.parentElement!, rows[index] ?? last.nextSibling);
  else insertFirst(node, zone, model);
}
