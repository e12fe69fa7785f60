import { behavior } from '../../core/behavior.ts';
import { processChanges } from '../../core/changes.ts';
import { loadOnce } from '../../core/loading.ts';
import { localeOf } from '../../core/locale.ts';
import { useStyles } from '../../core/styles.ts';
import { announce } from '../../patterns/announcer.ts';
import pagerCss from '../../patterns/pager.css?inline';
import { TableModel } from '../../patterns/table/model.ts';
import headerCss from '../../patterns/table/sort-headers.css?inline';
import { describeSort } from '../../patterns/table/sort-headers.ts';
import tokens from '../../patterns/tokens.css?inline';
import { checkedSort, followOptions, inherit, SAVED } from './choices.ts';
import { sortableColumns } from './columns.ts';
import { controls, describeView } from './controls.ts';
import {
  featureRunner,
  loadCsv,
  loadQuery,
  loadReveal,
  loadSelection,
  loadVirtual,
  type Context,
} from './features.ts';
import hiddenCss from './hidden.css?inline';
import { isUnstyled } from './look.ts';
import { options, text } from './options.ts';
import { nameOf, type Choices, type SortRequest, type TableState } from './state.ts';
import css from './table.css?inline';
import { rowsAt, rowShower, viewer } from './view.ts';

const AUTO_VIRTUAL_ROWS = 1000;
/** Enough to fill a screen while virtual scrolling is fetched. */
const FIRST_SCREEN_ROWS = 50;
const FIELD = 'input:not([gx-part]),select,textarea';

declare global {
  interface GlobalEventHandlersEventMap {
    'tx:sort': CustomEvent<TableState>;
    'tx:filter': CustomEvent<TableState>;
    'tx:page': CustomEvent<TableState>;
    'tx:change': CustomEvent<TableState>;
    'tx:select': CustomEvent<{ rows: HTMLTableRowElement[] }>;
    'tx:virtual-scroll': CustomEvent<{ start: number; end: number; total: number }>;
    'tx:performance': CustomEvent<{ operation: string; duration: number; rows: number }>;
  }
}

/**
 * Sorts, searches, pages and scrolls a table that the server sent.
 * @fires tx:sort - The sort changed. The detail is the table's state.
 * @fires tx:filter - The search changed. The detail is the table's state.
 * @fires tx:page - Another page was chosen. The detail is the table's state.
 * @fires tx:change - Follows each of those three, and asks again when a server's rows are of another view.
 * @fires tx:select - The selection changed. The detail has its `rows`.
 * @fires tx:virtual-scroll - Other rows are laid out: from `start` up to `end`, of `total`.
 * @fires tx:performance - An `operation` on so many `rows` took `duration` milliseconds.
 */
export const table = behavior({
  name: 'data-table',
  prefix: 'tx',
  options,
  styles: [hiddenCss, tokens],
  connect(scope) {
    const element = scope.element as HTMLTableElement;
    const legacy = inherit(scope);
    const choices: Choices = { sort: [], filter: '', page: 1, ...legacy?.choices };
    const model = new TableModel(element, movesRows());
    const show = rowShower(model);
    const askForRows = (): void => void scope.emit('tx:change', getState());
    const context = {
      scope,
      model,
      choices,
      show,
      change,
      askForRows,
      toolbar: new Set(),
    } as Context;
    const takeOptions = followOptions(context, !!legacy);
    const computeView = viewer(scope, model);
    const drawColumns = sortableColumns(context);
    const drawControls = controls(context, legacy?.typed);
    const run = featureRunner(context);
    let inputs: unknown[] = [];
    let isVirtual = false;
    let hasOwnLook: boolean | undefined;
    let isAwaitingRows = false;
    let isTyping = false;
    let hasFields = false;

    /** Matches move up too, which keeps a page's `:nth-child` stripes in step. */
    function movesRows(): boolean {
      return !scope.options.server && !!(choices.sort.length || choices.filter);
    }

    function getState(): TableState {
      const { view } = context;
      const { headers } = model.structure;
      const { paginate, perPage, server } = scope.options;
      const matches = view.count ?? view.offset + view.order.length;
      return {
        sort: choices.sort.map((entry) => {
          const header = headers[entry.column];
          return { ...entry, name: header ? nameOf(header) : '' };
        }),
        filter: choices.filter,
        page: view.page,
        pages: view.pages,
        perPage: paginate ? (choices.perPage ?? perPage) : undefined,
        total: server ? matches : model.items.length,
        matches,
        virtual: isVirtual,
      };
    }

    function measured(operation: string, began: number): void {
      const duration = performance.now() - began;
      scope.emit('tx:performance', { operation, duration, rows: model.items.length });
    }

    function change(patch: Partial<Choices>): void {
      const began = performance.now();
      const before = JSON.stringify(choices);
      const [operation] = Object.keys(patch) as [keyof Choices];
      if (JSON.stringify({ ...choices, ...patch }) === before) return;
      Object.assign(choices, { page: 1 }, patch);
      scope.requestUpdate();
      processChanges();
      if (JSON.stringify(choices) === before) return;
      if (patch.sort) announce(describeSort(patch.sort, model.structure.headers, text));
      else if (scope.options.server) isAwaitingRows = true;
      else announce(describeView(context));
      measured(operation, began);
      scope.emit(`tx:${operation}`, getState());
      scope.emit('tx:change', getState());
    }

    scope.on(element, 'input', ({ target }) => {
      isTyping = target === document.activeElement;
      model.forgetValues();
      if (!isTyping) scope.requestUpdate();
    });
    scope.on(element, 'focusout', () => isTyping && scope.timeout(() => scope.update()));
    scope.cleanup(() => {
      if (!element.isConnected) return;
      model.restore();
      show();
    });

    scope.render((records) => {
      const began = performance.now();
      const { paginate, virtual, server, locale, urlState, selectable } = scope.options;
      const isFirst = !context.view;
      model.refresh(records, localeOf(element, 'tx', locale));
      takeOptions();
      run(loadQuery, server || typeof urlState === 'string');

      // A row must not be sorted or filtered away from under someone who is typing in it.
      isTyping &&= element.contains(document.activeElement);
      const version = isTyping ? inputs[0] : model.version;
      const now = [version, model.structure, scope.options, JSON.stringify(choices)];
      if (server || now.some((input, at) => input !== inputs[at])) {
        const view = (context.view = computeView(choices));
        // Rows that are still to come may reach the chosen page.
        if (view.order.length) choices.page = view.page;
        // The server has rows, but no longer on this page.
        else if (view.count) scope.timeout(() => change({ page: context.view.page }));
        model.arrange(movesRows() ? view.order : undefined);
      }
      const hasNewRows = version !== inputs[0];
      if (hasNewRows) hasFields = !!element.querySelector(FIELD);
      run(loadReveal, hasFields);
      inputs = now;

      const { order } = context.view;
      const isLong = virtual === 'auto' && model.items.length > AUTO_VIRTUAL_ROWS;
      isVirtual = !paginate && (virtual === 'true' || isLong);
      const showFirst = (count: number): void =>
        show(order.slice(0, count).flatMap((_, at) => rowsAt(model, order, at)));
      // Before styles are asked for, so that the browser works them out for these rows only.
      if (isFirst) showFirst(isVirtual ? FIRST_SCREEN_ROWS : Infinity);
      scope.attr(element, SAVED, JSON.stringify(choices), 'persist');
      hasOwnLook ??= isUnstyled(element);
      // Only now, since the browser tries a new sheet on every element that it has not hidden.
      if (isFirst) [headerCss, pagerCss, css].forEach(useStyles);
      scope.attr(element, 'gx-table-look', hasOwnLook ? '' : undefined);
      drawColumns();
      run(loadSelection, selectable);
      run(loadCsv, typeof scope.options.export === 'string');
      const virtualizer = run(loadVirtual, isVirtual);
      if (virtualizer !== 'running') {
        showFirst(virtualizer === 'loading' ? FIRST_SCREEN_ROWS : Infinity);
      }
      drawControls();

      if (isAwaitingRows && hasNewRows) {
        isAwaitingRows = false;
        announce(describeView(context));
      }
      if (isFirst) measured('init', began);
    });

    /** Methods see rows that were added a moment ago, of which the observer has not yet told. */
    const fresh =
      <Args extends unknown[], Result>(method: (...args: Args) => Result) =>
      (...args: Args): Result => {
        processChanges();
        return method(...args);
      };

    return {
      getState: fresh(getState),
      setSort: fresh((request?: SortRequest | number | null, direction?: 'asc' | 'desc') => {
        const isOne = direction || typeof request === 'number';
        const sort = checkedSort(
          context,
          isOne ? [{ column: request as string, direction }] : (request ?? ''),
        );
        if (sort) change({ sort });
      }),
      setFilter: fresh((filter?: string | null) => change({ filter: `${filter ?? ''}` })),
      setPage: fresh((page: number) => change({ page: Math.max(Math.floor(page), 1) || 1 })),
      getSelected: fresh(() => context.selected?.() ?? []),
      toCSV: (): Promise<string> => loadOnce(loadCsv, 'tx').then(({ toCsv }) => toCsv(context)),
    };
  },
});
