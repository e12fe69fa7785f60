import { PART, partOwners, removeGenerated, type Scope } from '../../core/scope.ts';
import { h } from '../../patterns/dom.ts';
import { rowNames } from '../../patterns/field-history.ts';
import { reactive, type Data } from './state/reactive.ts';
import { createState, layers, stateOf, type State } from './state/state.ts';

export interface Row {
  elements: Element[];
  /** The item and its index, by the names that the list gives them. */
  values: Data;
  /** Its place when the list was last drawn. */
  position: number;
}

/** The rows of each template, in order. */
export const rowsOf = new WeakMap<Element, Map<unknown, Row>>();

/** A row has its own names. Any other, even a new one, belongs to the state around the list. */
export const rowState = (template: Element, own: Data): State =>
  createState(own, (name) => (name in own ? own : stateOf(template).holderOf(name)));

export function createRow(scope: Scope, names: Data): Row {
  const template = scope.element as HTMLTemplateElement;
  const values = reactive(names);
  const state = rowState(template, values);
  // Loose text gets an element, since only an element can be marked as generated.
  const elements = [...document.importNode(template.content, true).childNodes].flatMap((node) =>
    node instanceof Element
      ? node
      : node instanceof Text && node.data.trim()
        ? h('span', {}, node)
        : [],
  );
  for (const element of elements) {
    element.setAttribute(PART, 'row');
    partOwners.set(element, scope);
    layers.set(element, state);
  }
  return { elements, values, position: -1 };
}

/**
 * Names rows so that each is found again after Back. One without a key is known by its first place,
 * and one that stands for a place only while the list is as long.
 */
export function nameRows(rows: Map<unknown, Row>, isKeyed: boolean): void {
  [...rows].forEach(([id, { elements }], place) => {
    const isItem = Object(id) === id;
    for (const element of elements) {
      if (!isItem) rowNames.set(element, isKeyed ? String(id) : `${place} of ${rows.size}`);
      else if (!rowNames.has(element)) rowNames.set(element, `${place} of ${rows.size}`);
    }
  });
}

/** A morph may have turned a row's element into one of the server's. */
export const isIntact = ({ elements }: Row): boolean =>
  elements.every((element) => element.hasAttribute(PART));

export function removeRow({ elements }: Row): void {
  for (const element of elements) {
    if (element.hasAttribute(PART)) removeGenerated(element);
    else for (const owners of [partOwners, layers]) owners.delete(element);
  }
}

/** With the rows of a list that stands directly in this one, which are its siblings. */
const nodesOf = ({ elements }: Row): Element[] =>
  elements.flatMap((element) => [
    element,
    ...[...(rowsOf.get(element)?.values() ?? [])].flatMap(nodesOf),
  ]);

/** The longest run of rows that are in order already, and so need not move. */
function steadyRows(rows: Row[]): Set<Row> {
  const ends: Row[] = [];
  const before = new Map<Row, Row | undefined>();
  for (const row of rows) {
    let low = 0;
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >> 1;
      if (ends[middle]!.position < row.position) low = middle + 1;
      else high = middle;
    }
    before.set(row, ends[low - 1]);
    ends[low] = row;
  }
  const steady = new Set<Row>();
  for (let row = ends.pop(); row; row = before.get(row)) steady.add(row);
  return steady;
}

/** Puts the rows after the template with the fewest moves, and keeps the focus where it was. */
export function placeRows(template: Element, rows: Row[]): void {
  const focused = document.activeElement as HTMLElement | null;
  const isPlaced = ({ elements }: Row): boolean =>
    elements.every(({ parentNode }) => parentNode === template.parentNode);
  const steady = steadyRows(rows.filter(isPlaced));
  let previous = template;
  rows.forEach((row, position) => {
    row.position = position;
    for (const node of nodesOf(row)) {
      if (!steady.has(row)) previous.after(node);
      previous = node;
    }
  });
  if (focused !== document.activeElement) focused?.focus({ preventScroll: true });
}
