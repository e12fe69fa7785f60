import { METHODS } from '../behaviors/table/index.ts';
import { table } from '../behaviors/table/table.ts';
import { table as look } from '../behaviors/ui/table.ts';
import { isOn, normalKey, type RawConfig } from '../core/options.ts';
import { defineElement, host } from './host.ts';

const LOOK_OPTIONS = Object.keys(look.options).filter((name) => !(name in table.options));

/** A table that has a class of the page's, such as Bootstrap's, keeps its look unless told otherwise. */
const wantsLook = (config: RawConfig, target: Element): boolean =>
  LOOK_OPTIONS.some((name) => isOn(config[normalKey(name)])) ||
  [...target.classList].every((name) => /^[ut]x-/.test(name));

/** Styles, sorts, searches, pages and scrolls the table that it wraps. */
export class GxTable extends host(table, {
  target: (element): Element | null => element.querySelector('table'),
  methods: METHODS,
  extras: [look],
  select: (config, target) => [wantsLook(config, target) && look, table],
}) {}

defineElement('gx-table', GxTable);

declare global {
  interface HTMLElementTagNameMap {
    'gx-table': GxTable;
  }
}
