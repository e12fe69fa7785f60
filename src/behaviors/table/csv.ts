import { messages } from '../../core/messages.ts';
import { isOn } from '../../core/options.ts';
import { h } from '../../patterns/dom.ts';
import { textOf } from '../../patterns/table/cells.ts';
import { gridOf } from '../../patterns/table/structure.ts';
import { readNumber } from '../../values/number.ts';
import type { Context, Feature } from './features.ts';

/** Excel reads a file without it in the system's old code page. */
const BYTE_ORDER_MARK = '\ufeff';
/** Safari starts the download only after the click has returned. */
const KEEP_URL_MS = 1000;

const text = messages('tx', { export: 'Export CSV' });

/** A spreadsheet would run text that starts like a formula; after an apostrophe it is only text. */
function csvField(value: string, mayBeNumber?: boolean): string {
  const isFormula = /^\s*[-=+@＝＋－＠]/.test(value) && !(mayBeNumber && readNumber(value));
  const safe = isFormula ? `'${value}` : value;
  return /[",;\t\r\n]/.test(safe) ? `"${safe.replace(/"/g, '""')}"` : safe;
}

/** Every row that matches the search, on whatever page, in the current order. */
export function toCsv({ scope, model, view, choices }: Context): string {
  const { headers, headerRows, width } = model.structure;
  const grid = model
    .sorted(view.matches, scope.options.server ? [] : choices.sort)
    .flatMap((index) => {
      const lines = gridOf(model.items[index]!.rows);
      // A row that shares a cell with the first is data; any other is a note on it.
      return lines.filter((line) => line.some((cell, column) => cell === lines[0]![column]));
    })
    .map((line) => line.map((cell, column) => (cell === line[column - 1] ? '' : textOf(cell))));

  const above = gridOf(headerRows);
  const columns = [...Array(width || (grid[0]?.length ?? 0)).keys()].filter(
    (column) =>
      above.every((line) => isOn(line[column]?.getAttribute('tx-export') ?? true)) &&
      (grid.some((line) => line[column]) || (headers[column] && textOf(headers[column].cell))),
  );
  const names = columns.map((column) => csvField(headers[column]?.name ?? ''));
  const lines = grid.map((line) =>
    columns.map((column) => csvField(line[column] ?? '', model.keysOf(column).type === 'number')),
  );
  return (width ? [names, ...lines] : lines).map((fields) => fields.join() + '\r\n').join('');
}

const exportButton: Feature = (context) => {
  const { scope, toolbar } = context;
  const button = h('button', { 'tx-export-button': '' });

  scope.on(button, 'click', () => {
    const file = new Blob([BYTE_ORDER_MARK, toCsv(context)], { type: 'text/csv;charset=utf-8' });
    const href = URL.createObjectURL(file);
    const download = (scope.options.export || 'table').replace(/(\.csv)?$/i, '.csv');
    h('a', { href, download }).click();
    scope.timeout(
      scope.cleanup(() => URL.revokeObjectURL(href)),
      KEEP_URL_MS,
    );
  });

  return (isWanted) => {
    if (button.textContent !== text('export')) button.textContent = text('export');
    // Added anew, so that it comes after what other features add.
    toolbar.delete(button);
    if (isWanted) toolbar.add(button);
  };
};

export default exportButton;
