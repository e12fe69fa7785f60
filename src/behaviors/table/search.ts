import { fold } from '../../values/fold.ts';

/** The rows whose folded text has every word of the query. */
export function filterRows(
  rows: readonly number[],
  query: string,
  foldedText: (row: number) => string,
): number[] {
  const words = fold(query).match(/\S+/g) ?? [];
  return rows.filter((row) => words.every((word) => foldedText(row).includes(word)));
}
