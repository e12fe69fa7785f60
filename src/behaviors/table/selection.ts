import { messages } from '../../core/messages.ts';
import { unobserved } from '../../core/observer.ts';
import { PART, partOwners } from '../../core/scope.ts';
import { useStyles } from '../../core/styles.ts';
import { announce } from '../../patterns/announcer.ts';
import { h } from '../../patterns/dom.ts';
import { textOf, valueOf } from '../../patterns/table/cells.ts';
import { cellAt } from '../../patterns/table/structure.ts';
import type { Feature } from './features.ts';
import css from './selection.css?inline';

type Row = HTMLTableRowElement;

/** Mirrors the checkbox, for the page's CSS and for snapshots, which forget what is checked. */
const SELECTED = 'tx-selected';

const text = messages('tx', {
  selectAll: 'Select all rows',
  selectRow: 'Select {row}',
  selected: '{count} selected',
});

/** The cell's own checkbox, or one that is added now. Adding a column would upset every span. */
function checkboxIn(cell: Element, label: () => string): HTMLInputElement {
  let box = cell.querySelector<HTMLInputElement>('[type=checkbox]');
  if (!box) {
    box = h('input', { type: 'checkbox', form: '', 'tx-select': '', [PART]: 'select' });
    partOwners.set(box, undefined);
    cell.prepend(box);
  }
  if (box.hasAttribute(PART)) box.setAttribute('aria-label', label());
  return box;
}

/** What finds a row again after a swap or a morph, which may reuse its node for another. */
const identityOf = (row: Row, box: HTMLInputElement): string =>
  row.id || `${box.name}\n${box.getAttribute('value') ?? [...row.cells].map(valueOf).join('\n')}`;

const selection: Feature = (context) => {
  const { scope, model, toolbar } = context;
  const counter = h('span', { 'tx-selection': '' });
  const seen = new WeakSet<Element>();
  let boxes = new Map<Row, HTMLInputElement>();
  let all: HTMLInputElement | undefined;
  let chosen = new Map<Row, string>();
  let version: number | undefined;

  const boxesOf = (indexes: number[]): HTMLInputElement[] =>
    indexes
      .flatMap((index) => boxes.get(model.items[index]!.rows[0]!) ?? [])
      .filter((box) => !box.disabled);

  function addBoxes(): void {
    const lost = new Map<string, number>();
    for (const [row, identity] of chosen) {
      if (row.isConnected && row.hasAttribute(SELECTED)) continue;
      lost.set(identity, (lost.get(identity) ?? 0) + 1);
    }
    boxes = new Map();
    for (const { rows } of model.items) {
      const row = rows[0]!;
      const cell = cellAt(row, 0);
      if (!cell) continue;
      const box = checkboxIn(cell, () => text('selectRow', { row: textOf(cell) || textOf(row) }));
      const identity = lost.size ? identityOf(row, box) : '';
      if (row.hasAttribute(SELECTED)) box.checked ||= !seen.has(box);
      // A row that still has our checkbox was neither swapped nor morphed.
      else if (lost.get(identity) && !(seen.has(box) && box.hasAttribute(PART))) {
        lost.set(identity, lost.get(identity)! - 1);
        box.checked = true;
      }
      seen.add(box);
      boxes.set(row, box);
    }
    const header = model.structure.headers[0];
    all = header && checkboxIn(header.cell, () => text('selectAll'));
  }

  /** The checkboxes are the truth; everything else follows them. */
  function sync(): void {
    chosen = new Map();
    for (const [row, box] of boxes) {
      row.toggleAttribute(SELECTED, box.checked);
      if (box.checked) chosen.set(row, identityOf(row, box));
    }
    const matching = boxesOf(context.view.matches);
    const checked = matching.filter((box) => box.checked).length;
    if (all) {
      all.checked = checked > 0 && checked === matching.length;
      all.indeterminate = checked > 0 && !all.checked;
    }
    counter.textContent = chosen.size ? text('selected', { count: chosen.size }) : '';
  }

  function clear(): void {
    for (const box of [all, ...boxes.values()]) if (box?.hasAttribute(PART)) box.remove();
    if (model.table.isConnected) for (const row of chosen.keys()) row.removeAttribute(SELECTED);
    boxes.clear();
    chosen.clear();
    all = version = undefined;
  }

  const selected = (context.selected = () =>
    [...boxes].flatMap(([row, box]) => (box.checked ? row : [])));

  scope.on(
    model.table,
    'change',
    (event) => {
      const box = event.target as HTMLInputElement;
      if (box === all) {
        for (const other of boxesOf(context.view.matches)) {
          if (other.checked === box.checked) continue;
          other.checked = box.checked;
          // For a model on it. A `change`, or one that bubbles, could send a request for each row.
          if (!other.hasAttribute(PART)) other.dispatchEvent(new Event('input'));
        }
      } else if (boxes.get(box.closest('tr')!) !== box) return;
      scope.update();
      if (box === all) announce(text('selected', { count: chosen.size }));
      scope.emit('tx:select', { rows: selected() });
    },
    { capture: true },
  );
  // A checkbox of ours is no edit for a form around the table, and no click on its row.
  for (const type of ['click', 'input', 'change']) {
    const contain = (event: Event): unknown =>
      (event.target as Element).hasAttribute('tx-select') && event.stopPropagation();
    scope.on(model.table, type, contain, { capture: true });
  }
  // The event comes before the form's checkboxes are reset.
  scope.on(document, 'reset', ({ target }) => {
    if ([...boxes.values()].some(({ form }) => form === target))
      scope.timeout(() => scope.update());
  });
  scope.cleanup(() => unobserved(clear));
  useStyles(css);

  return (isOn) => {
    unobserved(() => {
      if (!isOn) return clear();
      const isMorphed = [...chosen.keys()].some((row) => !row.hasAttribute(SELECTED));
      if (isMorphed || version !== model.version) addBoxes();
      version = model.version;
      sync();
    });
    const header = model.structure.headers[0];
    // Otherwise the checkbox's name would become part of the column's.
    if (all && header?.name) scope.attr(header.cell, 'aria-label', header.name, 'fill');
    // Beside other controls only: alone, it would push the table down under the pointer.
    const hasToolbar = scope.options.filterable || typeof scope.options.export === 'string';
    toolbar[isOn && hasToolbar ? 'add' : 'delete'](counter);
  };
};

export default selection;
