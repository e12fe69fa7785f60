import { behavior } from '../../core/behavior.ts';
import { ValidationError } from '../../core/errors.ts';
import { settled } from '../../core/loading.ts';
import { PART } from '../../core/scope.ts';
import { keepInHistory } from '../../patterns/field-history.ts';
import { processWithHtmx } from '../../patterns/htmx-process.ts';
import type { Expression } from './expression/compile.ts';
import { parse } from './expression/parse.ts';
import { textOf } from './field.ts';
import {
  createRow,
  isIntact,
  nameRows,
  placeRows,
  removeRow,
  rowsOf,
  rowState,
  type Row,
} from './rows.ts';
import { attempt, watcherOf } from './state/effect.ts';
import { isRecord, safeKey } from './state/paths.ts';
import { tracking, type Data } from './state/reactive.ts';
import { stateOf } from './state/state.ts';

const LOOP = /^[\s(]*([\p{L}\d_$]+)\s*(?:,\s*([\p{L}\d_$]+)\s*)?\)?\s(?:in|of)\s([^]+)/u;
const MAX_RANGE = 10_000;

interface Loop {
  item: string;
  index?: string;
  items: Expression;
  key?: Expression;
}

function parseLoop(source: string): Loop {
  const [, item, index, items] = LOOP.exec(source) ?? [];
  if (!items) throw Error(`expected "item in items", not "${source}"`);
  return { item: safeKey(item), index: index && safeKey(index), items: parse(items) };
}

function entriesOf(value: unknown): [index: unknown, item: unknown][] {
  if (isRecord(value)) return Object.entries(value);
  if (typeof value === 'number') {
    if (value > MAX_RANGE) throw Error(`cannot count past ${MAX_RANGE}`);
    return Array.from({ length: value }, (_, index) => [index, index + 1]);
  }
  if (value && (typeof value !== 'object' || !(Symbol.iterator in value))) {
    throw Error('not a list');
  }
  return [...[...((value as Iterable<unknown>) || [])].entries()];
}

/** Only once the rows are bound, since htmx 2 reads an element's URL a single time. */
async function offerToHtmx(rows: Row[]): Promise<void> {
  await settled();
  for (const { elements } of rows) elements.forEach(processWithHtmx);
}

/** Repeats the content of a `<template>` for each item of a list. */
export const list = behavior({
  name: 'for',
  prefix: 'bx',
  options: {
    /** `item in items`, or `(item, index) in items`. An object or a count will do for the items. */
    for: { type: 'string' },
    /** An expression that identifies an item, so that its row follows it. By default the item itself. */
    key: { type: 'string' },
  },
  connect(scope) {
    const template = scope.element;
    if (!(template instanceof HTMLTemplateElement)) {
      throw new ValidationError('not a <template>', { attribute: 'bx-for' });
    }
    const watcher = watcherOf(scope);
    keepInHistory();
    let rows = new Map<unknown, Row>();
    let loop: Loop | undefined;
    let markup: string | undefined;
    let parent: Node | undefined;
    let unwatch: (() => void) | undefined;

    const clear = (): void => {
      rows.forEach(removeRow);
      rows.clear();
    };

    function prepare(): void {
      const { for: source = '', key } = scope.options;
      if (markup === (markup = `${source} ${key} ${template.innerHTML}`)) return;
      clear();
      loop = attempt(scope, 'for', () => parseLoop(source));
      if (loop && key) {
        loop.key = attempt(scope, 'key', () => parse(key));
        if (!loop.key) loop = undefined;
      }
    }

    function draw({ item, index, items, key }: Loop): void {
      const next = new Map<unknown, Row>();
      const probe = rowState(template, {});
      // Keys first: when an expression throws, the rows stay as they were.
      const entries = entriesOf(items(stateOf(template))).map(([position, value]) => {
        const values: Data = index ? { [item]: value, [index]: position } : { [item]: value };
        Object.assign(probe.own, values);
        // Text that is being edited changes with each key, and must keep its row.
        const own = Object(value) === value ? value : position;
        return { values, id: (key ? key(probe) : own) ?? own };
      });
      for (const { values, id } of entries) {
        const isRepeated = next.has(id);
        if (isRepeated && key) scope.report('key', `duplicate key "${textOf(id)}"`);
        const row = !isRepeated && rows.get(id);
        if (row && isIntact(row)) {
          rows.delete(id);
          Object.assign(row.values, values);
          next.set(id, row);
        } else next.set(isRepeated ? {} : id, createRow(scope, values));
      }
      nameRows(next, !!key);
      const added = [...next.values()].filter(({ position }) => position < 0);
      if (added.length && 'htmx' in window) scope.timeout(() => void offerToHtmx(added));
      clear();
      rowsOf.set(template, (rows = next));
      placeRows(template, [...rows.values()]);
    }

    // What happens within the rows is their own business, unless a morph takes one over.
    const concerns = ({ target, attributeName }: MutationRecord): boolean =>
      target === parent || target === template || attributeName === PART;

    let given: unknown;
    watcher.run = () => {
      given = undefined;
      scope.update();
    };
    scope.render((changes) => {
      const isSame = parent === template.parentNode && given === scope.options;
      if (isSame && changes.length && !changes.some(concerns)) return;
      given = scope.options;
      if (parent !== template.parentNode) {
        unwatch?.();
        unwatch = scope.watch((parent = template.parentNode!));
      }
      prepare();
      attempt(scope, 'for', () => tracking(watcher, () => loop && draw(loop)));
    });
    scope.cleanup(clear);
  },
});
