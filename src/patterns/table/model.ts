import { unobserved } from '../../core/observer.ts';
import { PART } from '../../core/scope.ts';
import { readKeys, type ColumnKeys } from '../../values/sort-keys.ts';
import { compareBy, sortRows, type SortColumn } from '../../values/sort.ts';
import { valueOf } from './cells.ts';
import { cellAt, readStructure, type Item, type Structure } from './structure.ts';

/** A row's place in the server's order. It is in the markup so that a snapshot has it too. */
const RANK = 'gx-row';

/** Small enough for a whole list to fit between two ranks. */
const RANK_STEP = 1e-7;

const STRUCTURE_ATTRIBUTES = /^(colspan|rowspan|hidden|tx-(detail|hidden|type)|gx-row)$/;
const VALUE_ATTRIBUTES = /^(data-value|fx-raw|fx-value|datetime|value|alt|hidden)$/;

/**
 * Puts items that were moved back in the server's order. A new row takes the place of one that has
 * gone; failing that it is first if it was put first, and otherwise last.
 */
function inServerOrder(items: Item[], ranks: number[], formerCount: number): Item[] {
  const taken = new Set(ranks);
  let vacant = 0;
  let otherwise = -1;
  ranks.forEach((rank, at) => {
    if (rank > -1) otherwise = formerCount + items.length;
    else {
      while (taken.has(vacant)) vacant++;
      ranks[at] = vacant < formerCount ? vacant++ : otherwise;
    }
  });
  return [...items.keys()]
    .sort((a, b) => items[a]!.group.index - items[b]!.group.index || ranks[a]! - ranks[b]!)
    .map((at) => items[at]!);
}

/** A table's rows in the order that the server sent them, and the keys that they sort by. */
export class TableModel {
  declare structure: Structure;
  /** Rows are known everywhere by their index in this list. */
  items: Item[] = [];
  /** Goes up whenever rows or their values change. */
  version = 0;
  /** Whether `arrange` was last asked for another order than the server's. */
  isRearranged = false;
  declare readonly table: HTMLTableElement;
  declare private isMoved: boolean;
  declare private locale: string;
  private isMarked = false;
  private columns: ColumnKeys[] = [];

  /** `isMoved` says that the rows are not in the server's order, as in a snapshot of a sort. */
  constructor(table: HTMLTableElement, isMoved: boolean) {
    this.table = table;
    this.isMoved = isMoved;
  }

  /** Takes in the mutations that a render was given. */
  refresh(records: readonly MutationRecord[], locale: string): void {
    let isReshaped = !this.structure;
    let isEdited = locale !== this.locale;
    this.locale = locale;
    for (const { target, attributeName } of records) {
      if (isReshaped) break;
      if (attributeName) {
        isReshaped = STRUCTURE_ATTRIBUTES.test(attributeName) && /^T[RDH]$/.test(target.nodeName);
        isEdited ||= VALUE_ATTRIBUTES.test(attributeName);
      } else {
        isReshaped =
          /^T(ABLE|HEAD|BODY|R)$/.test(target.nodeName) ||
          this.structure.headerRows.some((row) => row.contains(target));
        isEdited = true;
      }
    }
    if (isReshaped) this.read(records);
    if (isReshaped || isEdited) this.forgetValues();
  }

  forgetValues(): void {
    this.columns = [];
    this.version++;
  }

  keysOf(column: number): ColumnKeys {
    return (this.columns[column] ??= readKeys(
      this.items.map(({ rows }) => valueOf(cellAt(rows[0]!, column))),
      this.locale,
      this.structure.headers[column]?.type,
    ));
  }

  /** The first `limit` of these rows in sorted order. Each group is sorted by itself. */
  sorted(indexes: readonly number[], sort: readonly SortColumn[], limit?: number): number[] {
    if (!sort.length) return indexes.slice(0, limit);
    const { items } = this;
    const compares = sort.map(({ column, direction }) =>
      compareBy(this.keysOf(column), direction, this.locale),
    );
    if (this.structure.groups.length > 1) {
      compares.unshift((a, b) => items[a]!.group.index - items[b]!.group.index);
    }
    return sortRows(indexes, compares, limit);
  }

  /** Moves these rows, in this order, to the top of their groups. Without any, all go back. */
  arrange(indexes?: readonly number[]): void {
    this.isRearranged = !!indexes?.some((index, at) => index !== at);
    if (!indexes && !this.isMoved) return;
    this.isMoved = !!indexes;
    if (indexes) this.mark();
    const { items, structure } = this;
    const focused = document.activeElement;
    unobserved(() => {
      let group;
      let last: Element | null | undefined;
      for (const index of indexes ?? items.keys()) {
        const item = items[index]!;
        // Another behavior may have taken it out since the last mutations were delivered.
        if (!item.rows.every((row) => this.table.contains(row))) continue;
        const nodes = this.nodesOf(item);
        const parent = nodes[0]!.parentElement!;
        if (group !== item.group) {
          group = item.group;
          last = structure.hasBodyPerItem
            ? this.table.tBodies[0]!.previousElementSibling
            : [...structure.headerRows, ...group.headings]
                .filter((row) => row.parentElement === parent)
                .pop();
        }
        // Moving a row would take the focus from it, so the others go round it.
        const stays = nodes.some((node) => node.contains(focused));
        for (const node of nodes) {
          let next = last ? last.nextElementSibling : parent.firstElementChild;
          // A bound list expects its rows after its template.
          if (next?.localName === 'template') next = next.nextElementSibling;
          if (!stays && node !== next) parent.insertBefore(node, next);
          last = node;
        }
      }
    });
  }

  /** Leaves the rows as the server sent them. */
  restore(): void {
    this.read();
    this.arrange();
    unobserved(() => this.items.forEach(({ rows }) => rows[0]!.removeAttribute(RANK)));
  }

  /** Writes the server's order on the rows, which must be done before any is moved. */
  mark(): void {
    if (this.isMarked) return;
    this.isMarked = true;
    unobserved(() =>
      this.items.forEach(({ rows }, rank) => {
        if (rows[0]!.getAttribute(RANK) !== `${rank}`) rows[0]!.setAttribute(RANK, `${rank}`);
      }),
    );
  }

  private nodesOf({ rows }: Item): Element[] {
    return this.structure.hasBodyPerItem ? [rows[0]!.parentElement!] : rows;
  }

  /** A bound list puts each row that it adds or moves after its predecessor, wherever that is. */
  private ranksOf(items: Item[], records: readonly MutationRecord[]): number[] {
    const ranks = items.map(({ rows }) => +(rows[0]!.getAttribute(RANK) ?? NaN));
    const moves = records.filter(
      ({ addedNodes: [node] }) => node instanceof Element && node.getAttribute(PART) === 'row',
    );
    if (!moves.length) return ranks;
    const byNode = new Map<Node | null, number>();
    items.forEach((item, at) => this.nodesOf(item).forEach((node) => byNode.set(node, ranks[at]!)));
    for (const { addedNodes, previousSibling } of moves) {
      byNode.set(addedNodes[0]!, (byNode.get(previousSibling) ?? -0.5) + RANK_STEP);
    }
    return items.map((item) => byNode.get(this.nodesOf(item)[0]!)!);
  }

  private read(records: readonly MutationRecord[] = []): void {
    const { items } = (this.structure = readStructure(this.table));
    this.items = this.isMoved
      ? inServerOrder(items, this.ranksOf(items, records), this.items.length)
      : items;
    this.isMarked = false;
  }
}
