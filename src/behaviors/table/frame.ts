import { parentOf } from '../../core/built-in.ts';
import type { Context } from './features.ts';
import { rowsAt } from './view.ts';

/** Rows from all over the table, by which the columns' widths are judged. */
const SAMPLE_ROWS = 40;

const isSeeThrough = (color: string): boolean => /^rgba|\/|^transparent$/.test(color);

function* ancestorsOf(element: Element): Generator<Element> {
  for (let node: Element | null = element; node; node = parentOf(node)) yield node;
}

interface Viewport {
  top: number;
  bottom: number;
  scroller: Element;
  /** A nearer box, such as one that scrolls only sideways, captures `position: sticky`. */
  isCaptured: boolean;
}

/** The part of the window in which the element can be seen, and the nearest box that scrolls it. */
export function viewportOf(element: Element): Viewport {
  const { body, documentElement, scrollingElement } = document;
  let top = 0;
  let bottom = innerHeight;
  let scroller: Element | undefined;
  let isCaptured = false;
  for (const box of ancestorsOf(element)) {
    // The body's overflow is the window's, unless the root has one of its own.
    const isWindow = box === body && getComputedStyle(documentElement).overflowY === 'visible';
    if (isWindow || box === documentElement) break;
    if (!/auto|scroll|hidden/.test(getComputedStyle(box).overflowY)) continue;
    if (box.scrollHeight <= box.clientHeight + 1) {
      isCaptured ||= !scroller;
      continue;
    }
    const edge = box.getBoundingClientRect().top + box.clientTop;
    // The nearest box counts whole, so that it is ready when it is scrolled into the window.
    const isNearest = !scroller && box.clientHeight <= innerHeight;
    top = isNearest ? edge : Math.max(top, edge);
    bottom = isNearest ? edge + box.clientHeight : Math.min(bottom, edge + box.clientHeight);
    scroller ??= box;
    if (isNearest) break;
  }
  return { top, bottom, scroller: scroller ?? scrollingElement ?? documentElement, isCaptured };
}

/** What holds still while rows come and go: the columns' widths and the header. */
export function steadyFrame(context: Context) {
  const { scope, model } = context;
  const { table } = model;
  let written: [element: Element, property: string][] = [];
  let frozenFor: unknown[] = [];
  let sticky: HTMLElement | undefined;
  let needsBackground = false;
  let shift = 0;

  function thaw(): void {
    for (const [element, property] of written) scope.style(element, property, undefined);
    written = [];
    frozenFor = [];
  }

  /** True when the widths were measured anew, for which other rows were shown. */
  function freezeWidths(): boolean {
    const { order } = context.view;
    const row = model.structure.headerRows[0] ?? model.items[0]?.rows[0];
    const cells = [...(row?.cells ?? [])].filter(
      (cell) => getComputedStyle(cell).display !== 'none',
    );
    const box = [...ancestorsOf(table)].find((node) => node !== table && node.clientWidth);
    const now = [box?.clientWidth, cells.length, ...cells];
    if (!order.length || now.every((value, at) => value === frozenFor[at])) return false;

    thaw();
    const step = Math.ceil(order.length / SAMPLE_ROWS);
    const sample = [...order.keys()].filter((at) => !(at % step) || at === order.length - 1);
    context.show(sample.flatMap((at) => rowsAt(model, order, at)));
    const widths = [table, ...cells].map((node) => [node, node.offsetWidth] as const);
    const write = (element: Element, property: string, value: string): void => {
      scope.style(element, property, value);
      written.push([element, property]);
    };
    const isFull = Math.abs(table.offsetWidth - contentWidthOf(box)) <= 1;
    for (const [node, width] of widths) {
      write(node, 'box-sizing', 'border-box');
      // Shares of a full-width table, so that a flex or grid parent can still shrink.
      const share = `${(100 * width) / widths[0]![1]}%`;
      write(node, 'width', isFull ? share : `${width + 1}px`);
    }
    write(table, 'table-layout', 'fixed');
    frozenFor = now;
    return true;
  }

  /** Without a viewport, lets the header go. Returns the edge at which it is held. */
  function holdHeader(viewport?: Viewport): number | undefined {
    const head = viewport && (table.tHead ?? model.structure.headerRows[0]);
    if (head !== sticky) {
      if (sticky) {
        scope.attr(sticky, 'tx-sticky', undefined);
        for (const property of ['top', 'transform', 'background-color'])
          scope.style(sticky, property, undefined);
      }
      shift = 0;
      sticky = head;
      needsBackground = !!head && isSeeThrough(getComputedStyle(head).backgroundColor);
    }
    if (!head) return viewport?.top;
    scope.attr(head, 'tx-sticky', '');
    if (needsBackground) {
      const colors = [...ancestorsOf(table)].map((node) => getComputedStyle(node).backgroundColor);
      scope.style(
        head,
        'background-color',
        colors.find((color) => !isSeeThrough(color)) ?? 'Canvas',
      );
    }
    // Where it cannot stick, it is moved by hand.
    scope.style(head, 'top', viewport.isCaptured ? 0 : undefined);
    const edge = viewport.top + (parseFloat(getComputedStyle(head).scrollMarginTop) || 0);
    const { top, height } = head.getBoundingClientRect();
    const limit = table.getBoundingClientRect().bottom - height;
    shift = Math.max(0, Math.round(Math.min(edge, limit) - (top - shift)));
    scope.style(head, 'transform', shift > 1 ? `translateY(${shift}px)` : void (shift = 0));
    return edge;
  }

  return { freezeWidths, thaw, holdHeader };
}

function contentWidthOf(box: Element | undefined): number {
  if (!box) return 0;
  const { paddingLeft, paddingRight } = getComputedStyle(box);
  return box.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
}
