import { parentOf } from '../../core/built-in.ts';
import { unobserved } from '../../core/observer.ts';
import { useStyles } from '../../core/styles.ts';
import { h } from '../../patterns/dom.ts';
import type { Feature } from './features.ts';
import { steadyFrame, viewportOf } from './frame.ts';
import { rowsAt, type View } from './view.ts';
import css from './virtual.css?inline';

type Row = HTMLTableRowElement;

/** Before, between and after the rows in sight and those around the focus. */
const SPACERS = 3;
/** Measuring rows may show that more are needed, which must be measured in turn. */
const MAX_PASSES = 4;
const FIRST_GUESS_PX = 32;
/** Without a scroll event for this long, scrolling has ended. */
const REST_MS = 150;

const virtualScrolling: Feature = (context) => {
  const { scope, model } = context;
  const { table } = model;
  const frame = steadyFrame(context);
  /** By first row, since indexes change when rows come and go. */
  const measured = new WeakMap<Row, number>();
  let estimate = 0;
  let view: View | undefined;
  /** By place in the view: each one's height (0 until measured), and the number of its first row. */
  let heights: number[] = [];
  let rowNumbers: number[] = [];
  let places: number[] = [];
  const numbered: Row[] = [];
  let origin: Row | undefined;
  /** Added to the first spacer in place of a correction, which would end a smooth scroll. */
  let slack = 0;
  let lastScroll: Event | undefined;
  let range = '';
  let arrangement: string | undefined;

  const rowsOf = (at: number): Row[] => rowsAt(model, view!.order, at);
  const heightAt = (at: number): number => heights[at] || estimate || FIRST_GUESS_PX;
  const topOf = (element: Element): number => element.getBoundingClientRect().top;

  /** The first place whose bottom edge is more than `offset` below the top of the rows. */
  function placeAt(offset: number): number {
    let at = 0;
    while (at < heights.length - 1 && (offset -= heightAt(at)) >= 0) at++;
    return at;
  }

  function number(rows: Row[], first: number): void {
    rows.forEach((row, index) => row.setAttribute('aria-rowindex', `${first + index}`));
    numbered.push(...rows);
  }

  /** Shows these places, with a spacer for each gap. */
  function layOut(next: number[]): void {
    places = next;
    for (const row of numbered.splice(0)) row.removeAttribute('aria-rowindex');
    context.show(places.flatMap(rowsOf));
    let spacers = 0;
    const addSpacer = (from: number, to: number, position: InsertPosition, row: Row): Row => {
      let height = 0;
      for (let at = from; at < to; at++) height += heightAt(at);
      if (!spacers) height += slack = to && Math.max(slack, -height);
      const create = (): Row => h('tr', { 'tx-spacer': '', 'aria-hidden': 'true' }, h('td'));
      const spacer = scope.part(`spacer-${spacers++}`, create, position, row);
      spacer.cells[0]!.style.height = `${height}px`;
      return spacer;
    };
    origin = undefined;
    places.forEach((at, index) => {
      const rows = rowsOf(at);
      const from = index && places[index - 1]! + 1;
      number(rows, rowNumbers[at]!);
      if (!index) origin = addSpacer(0, at, 'beforebegin', rows[0]!);
      else if (from < at) addSpacer(from, at, 'beforebegin', rows[0]!);
      const isLast = index === places.length - 1 && at + 1 < heights.length;
      if (isLast) addSpacer(at + 1, heights.length, 'afterend', rows[rows.length - 1]!);
    });
    while (spacers < SPACERS) scope.removePart(`spacer-${spacers++}`);
    if (!view) return;
    number(model.structure.headerRows, 1);
    number([...(table.tFoot?.rows ?? [])], rowNumbers[heights.length]!);
  }

  /** True when a row turned out higher or lower than was thought. */
  function measure(): boolean {
    const spacing = getComputedStyle(table);
    const gap =
      spacing.borderCollapse === 'collapse'
        ? 0
        : parseFloat(spacing.borderSpacing.split(' ').pop()!);
    let changed = false;
    let sum = 0;
    for (const at of places) {
      const rows = rowsOf(at);
      let height = 0;
      for (const row of rows)
        height += row.offsetHeight && row.getBoundingClientRect().height + gap;
      changed ||= Math.abs(height - heightAt(at)) > 0.5;
      measured.set(rows[0]!, (heights[at] = height));
      sum += height;
    }
    estimate ||= sum / places.length;
    return changed;
  }

  function takeView(): void {
    view = context.view;
    let next = model.structure.headerRows.length + 1;
    heights = [];
    rowNumbers = [next];
    view.order.forEach((_, at) => {
      const rows = rowsOf(at);
      heights.push(measured.get(rows[0]!) ?? 0);
      rowNumbers.push((next += rows.length));
    });
    scope.attr(table, 'aria-rowcount', next - 1 + (table.tFoot?.rows.length ?? 0));
    // The focused row is never hidden, not even for a moment.
    const kept = places.filter((at) => at < heights.length);
    layOut(withFocus(kept.length || !heights.length ? kept : [0]));
  }

  /** Adds the focused row and its neighbours, where Tab goes next. */
  function withFocus(wanted: number[]): number[] {
    const { activeElement } = document;
    let row = activeElement?.closest('tr');
    while (row && row.closest('table') !== table) row = parentOf(row)!.closest('tr');
    const at = row ? view!.order.findIndex((index) => model.items[index]!.rows.includes(row)) : -1;
    const near = at < 0 ? [] : [at - 1, at, at + 1].filter((place) => place in heights);
    return [...new Set([...wanted, ...near])].sort((a, b) => a - b);
  }

  function follow(): void {
    if (!origin) return void frame.holdHeader();
    if (!table.offsetHeight) return;
    // Heights from other widths stay as guesses, so that the same rows stay in sight.
    if (frame.freezeWidths()) layOut(places);
    const viewport = viewportOf(origin.parentElement!);
    const { top, bottom, scroller } = viewport;
    const tableEnd = (): number => table.getBoundingClientRect().bottom;
    let start = 0;
    let end = 0;
    for (let pass = 0, isUnsure = true; isUnsure && pass < MAX_PASSES; pass++) {
      const rowsTop = topOf(origin);
      if (rowsTop >= top) slack = 0;
      const first = placeAt(top - rowsTop - slack);
      const last = placeAt(bottom - rowsTop - slack);
      start = Math.max(first - scope.options.buffer, 0);
      end = Math.min(last + scope.options.buffer + 1, heights.length);

      // What the user sees must stay put: the end if it was scrolled to, or else a row in sight.
      const seen = places.find((at) => at >= first && at <= last);
      const isAtEnd = rowsTop < top && tableEnd() <= bottom + 1;
      const anchor = isAtEnd ? tableEnd : () => (seen ? topOf(rowsOf(seen)[0]!) : 0);
      const before = anchor();
      if (!lastScroll) slack = 0;
      layOut(withFocus(Array.from({ length: end - start }, (_, index) => start + index)));
      isUnsure = measure();
      if (isUnsure) layOut(places);
      const drift = anchor() - before;
      if (Math.abs(drift) < 1) continue;
      // A focused row further up may leave the first spacer nothing to give.
      if (lastScroll && places[0] === start) {
        slack -= drift;
        layOut(places);
      } else scroller.scrollBy({ top: drift, behavior: 'instant' });
    }
    frame.holdHeader(viewport);
    if (range !== (range = `${start} ${end} ${heights.length}`)) {
      queueMicrotask(() => scope.emit('tx:virtual-scroll', { start, end, total: heights.length }));
    }
  }

  /** A new sort or search is read from its beginning. */
  function rewind(): void {
    const viewport = viewportOf(origin?.parentElement ?? table);
    const top = topOf(table) - frame.holdHeader(viewport)!;
    if (top < 0) viewport.scroller.scrollBy({ top, behavior: 'instant' });
    slack = 0;
  }

  function stop(): void {
    view = undefined;
    heights = [];
    layOut([]);
    frame.thaw();
    frame.holdHeader();
    scope.attr(table, 'aria-rowcount', undefined);
  }

  context.scrollTo = (place) =>
    unobserved(() => {
      if (!view) return;
      layOut(withFocus([place]));
      rowsOf(place)[0]!.scrollIntoView({ block: 'center', behavior: 'instant' });
      follow();
    });

  const update = (): void => unobserved(follow);
  const updateSoon = (): unknown => scope.timeout(update);
  const onScroll = (event: Event): void => {
    if (!(event.target as Node).contains(origin ?? null)) return;
    lastScroll = event;
    update();
    const rest = (): void => {
      if (lastScroll !== event || !scope.connected) return;
      lastScroll = undefined;
      if (slack) update();
    };
    // A frame tells of scrolling first, so a slow one is not taken for the end.
    scope.timeout(() => requestAnimationFrame(rest), REST_MS);
  };
  scope.on(document, 'scroll', onScroll, { capture: true });
  scope.on(window, 'resize', update);
  scope.on(table, 'focusin', updateSoon);
  // Not at once, since resizing what is observed from within the callback is an error.
  const sizes = new ResizeObserver(updateSoon);
  sizes.observe(table);
  if (table.parentElement) sizes.observe(table.parentElement);
  scope.cleanup(() => {
    sizes.disconnect();
    for (const row of numbered) row.removeAttribute('aria-rowindex');
  });
  useStyles(css);

  return (isOn) =>
    unobserved(() => {
      scope.attr(table, 'gx-table-virtual', isOn ? '' : undefined);
      if (!isOn) return view && stop();
      const { sort, filter } = context.choices;
      const now = JSON.stringify([sort, filter]);
      if ((arrangement ?? now) !== now) rewind();
      arrangement = now;
      if (view !== context.view || !origin?.isConnected) takeView();
      follow();
    });
};

export default virtualScrolling;
