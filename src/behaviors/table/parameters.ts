// A table's choices as parameters: `sort=-price,name&q=lamp&page=2`.
import type { Context } from './features.ts';
import { findColumn, nameOf, resolveSort, type Choices } from './state.ts';

export const prefixOf = ({ scope }: Context): string =>
  scope.options.urlState ? scope.options.urlState + '-' : '';

export function parametersOf(context: Context, choices = context.choices): URLSearchParams {
  const { headers } = context.model.structure;
  const prefix = prefixOf(context);
  const sort = choices.sort.map(({ column, direction }) => {
    const name = headers[column] ? nameOf(headers[column]) : '';
    // A name that would not be read back as this column gives way to its index.
    const isClear = /^[^-,][^,]*$/.test(name) && findColumn(headers, name) === column;
    return (direction === 'desc' ? '-' : '') + (isClear ? name : column);
  });
  return new URLSearchParams([
    [prefix + 'sort', sort.join()],
    [prefix + 'q', choices.filter],
    [prefix + 'page', `${choices.page}`],
  ]);
}

export const countIn = (text: string | null): number | undefined =>
  /^[1-9]\d{0,8}$/.test(text ?? '') ? Number(text) : undefined;

/** The choices that a query names. It is anyone's to write, so what makes no sense is passed over. */
export function choicesIn(context: Context, query: URLSearchParams): Partial<Choices> {
  const { headers } = context.model.structure;
  const read = (name: string): string | null => query.get(prefixOf(context) + name);
  const [sort, filter, page] = [read('sort'), read('q'), countIn(read('page'))];
  return {
    ...(sort !== null && { sort: resolveSort(headers, sort).filter(({ column }) => column >= 0) }),
    ...(filter !== null && { filter }),
    ...(page && { page }),
  };
}
