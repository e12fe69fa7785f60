import { rawValueOf } from '../../core/contracts/raw-value.ts';
import type { CellValue } from '../../values/sort-keys.ts';

const UNREAD =
  '[gx-part]:not([gx-part=row]),[aria-hidden=true],[type=hidden],script,style,' +
  '[hidden]:not(tr,td,th),dialog,[role=menu],[role=tooltip]';

function gather(node: Node): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : '';
  if (node.matches(UNREAD)) return '';
  if (node instanceof HTMLSelectElement) return node.selectedOptions[0]?.text ?? '';
  const field = node as HTMLInputElement;
  if (node.matches('input,textarea')) {
    return /checkbox|radio|password/.test(field.type) ? '' : field.value;
  }
  const text = node.getAttribute('alt') ?? [...node.childNodes].map(gather).join('');
  return node.matches('br,div,p,li,td,th') ? ` ${text} ` : text;
}

/** What a cell says, with the current values of its fields. */
export const textOf = (cell: Element): string =>
  (cell.firstElementChild ? gather(cell) : cell.textContent).replace(/\s+/g, ' ').trim();

/** What a cell sorts by: `data-value`, else a raw value within it, else its text. */
export function valueOf(cell: Element | undefined): CellValue {
  if (!cell) return '';
  if (!cell.firstElementChild && !cell.hasAttributes()) return textOf(cell);
  const raw = (
    cell.getAttribute('data-value') ??
    rawValueOf(cell) ??
    // Until it is formatted, its text is the raw value.
    (cell.matches('[fx-format]') ? cell : cell.querySelector('[fx-format],gx-format'))?.textContent
  )?.trim();
  if (raw) return isFinite(+raw) ? +raw : raw;
  if (raw === '' && cell.hasAttribute('data-value')) return '';
  const text = textOf(cell);
  const field = cell.querySelector<HTMLInputElement>(
    '[type=checkbox]:not([gx-part]),[type=number]',
  );
  if (field?.type === 'number') return field.value && +field.value;
  return text || (field ? +field.checked : '');
}
