import { ValidationError } from '../../core/errors.ts';
import { apiOf } from '../../core/instances.ts';
import { isOn } from '../../core/options.ts';
import { register } from '../../core/start.ts';
import { sortableHeader } from './header.ts';
import { table } from './table.ts';

type Api = ReturnType<typeof table.connect>;

/** The table's methods, each taking the table (or its `<gx-table>`) first. Null for any other. */
type TableX = {
  [Method in keyof Api]: (
    table: Element | null,
    ...args: Parameters<Api[Method]>
  ) => ReturnType<Api[Method]> | null;
};

declare global {
  interface Window {
    tableX: TableX;
  }
}

export const METHODS = [
  'getState',
  'setSort',
  'setFilter',
  'setPage',
  'getSelected',
  'toCSV',
] as const;

register({
  prefix: 'tx',
  fromClass(words) {
    const [name, number] = words.split('-') as [string, string?];
    return { [name]: true, ...(number && { [name === 'virtual' ? 'buffer' : 'perpage']: number }) };
  },

  select(config, element) {
    if (element.matches('th,td')) return [config.sortable !== undefined && sortableHeader];
    if (!('virtual' in config || Object.values(config).some(isOn))) return [];
    if (element.localName !== 'table') throw new ValidationError('needs a <table> or a header');
    return [table];
  },

  setup() {
    const call =
      (method: keyof Api) =>
      (element: Element | null, ...args: unknown[]): unknown => {
        const target = element?.localName === 'gx-table' ? element.querySelector('table') : element;
        const api = target && apiOf(target, table);
        return api ? (api[method] as (...args: unknown[]) => unknown)(...args) : null;
      };
    window.tableX = Object.fromEntries(METHODS.map((method) => [method, call(method)])) as TableX;
  },
});
