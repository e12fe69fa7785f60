import type { Scope } from '../../core/scope.ts';
import { cssColor } from '../../patterns/color.ts';
import { h, prefersReducedMotion } from '../../patterns/dom.ts';
import { drawSkeleton } from '../../patterns/skeleton.ts';
import { createSpinner } from '../../patterns/spinner.ts';
import type { options } from './options.ts';
import { text } from './text.ts';

const CHILDLESS = 'input,select,textarea,img,video,canvas,iframe';
const ROWS = 'thead,tbody,tfoot,tr';
const ROWS_WHEN_EMPTY = 3;
const MAX_AUTO_ROWS = 20;
const ROW_EMS = 1.5;

/** Lays a layer that stands beside its element exactly over it. */
function cover(layer: HTMLElement, element: HTMLElement): void {
  const { style } = layer;
  const target = element.getBoundingClientRect();
  Object.assign(style, { left: 0, top: 0, right: 'auto', bottom: 'auto' });
  Object.assign(style, { width: `${target.width}px`, height: `${target.height}px` });
  const origin = layer.getBoundingClientRect();
  Object.assign(style, { left: `${target.x - origin.x}px`, top: `${target.y - origin.y}px` });
}

/** What lies over an element for one spell of loading. The content under it is never touched. */
export class Indicator {
  private readonly scope: Scope<typeof options>;
  /** The element's size when the spell began, as CSS lengths. */
  private readonly size: { width: string; height: string };
  private readonly autoRows: number;
  /** In either case there is no earlier size to keep, so the element may grow to fit. */
  private readonly isEmpty: boolean;
  private readonly isFirstPaint: boolean;
  private position: InsertPosition | undefined;
  private drawn = '';

  constructor(scope: Scope<typeof options>, isFirstPaint: boolean) {
    const { width, height, lineHeight, fontSize, paddingTop, paddingBottom } = getComputedStyle(
      scope.element,
    );
    const room = scope.element.offsetHeight - parseFloat(paddingTop) - parseFloat(paddingBottom);
    const lines = Math.round(room / (parseFloat(lineHeight) || parseFloat(fontSize) * 1.2));
    this.scope = scope;
    // A table's height includes its caption, and its least height does not.
    const caption = scope.element.querySelector<HTMLElement>(':scope > caption');
    this.size = { width, height: `${parseFloat(height) - (caption?.offsetHeight ?? 0)}px` };
    this.autoRows = lines > 0 ? Math.min(lines, MAX_AUTO_ROWS) : ROWS_WHEN_EMPTY;
    this.isEmpty = !(lines > 0);
    this.isFirstPaint = isFirstPaint;
  }

  draw(): void {
    const { scope } = this;
    const { strategy, spinnerType, spinnerSize, spinnerColor, animate, preventCls } = scope.options;
    const { rows = this.autoRows, message = text('message') } = scope.options;
    const layer = this.place();
    layer.setAttribute('gx-loading-layer', strategy);
    layer.setAttribute('gx-spinner-size', spinnerSize);
    layer.style.color = cssColor(spinnerColor) ?? '';

    const showsText = strategy === 'fade' || prefersReducedMotion();
    const content = JSON.stringify([strategy, spinnerType, rows, animate, showsText && message]);
    if (content !== this.drawn || !layer.firstChild) {
      this.drawn = content;
      layer.textContent = '';
      if (strategy === 'skeleton') drawSkeleton(layer.appendChild(h('span')), rows, animate);
      if (showsText) layer.append(h('span', { 'gx-loading-message': '' }, message));
      else if (strategy === 'spinner') layer.append(createSpinner(spinnerType));
    }

    const { width, height } = this.size;
    // A button that arrives loading may not have its own least height yet, which this would overrule.
    const isUnsettled = this.isFirstPaint && scope.element.matches('[gx-busy=button]');
    const heights = preventCls && parseFloat(height) && !isUnsettled ? [height] : [];
    const mayGrow = this.isEmpty || !preventCls || (this.isFirstPaint && rows !== this.autoRows);
    if (strategy === 'skeleton' && mayGrow) heights.push(`${rows * ROW_EMS}em`);
    else if (this.isEmpty) heights.push(`${2 * ROW_EMS}em`);
    this.reserve(
      heights.length ? `max(${heights.join()})` : undefined,
      preventCls && parseFloat(width) ? `min(${width}, 100%)` : undefined,
    );

    if (layer.parentNode === scope.element) {
      // Within a box that scrolls, the layer would move out of view with the content.
      const { scrollLeft: x, scrollTop: y } = scope.element;
      layer.style.transform = x || y ? `translate(${x}px,${y}px)` : '';
    } else cover(layer, scope.element);
  }

  remove(): void {
    this.scope.removePart('layer');
    this.scope.removePart('layer-holder');
    this.reserve();
  }

  private reserve(height?: string, width?: string): void {
    const { scope } = this;
    // Rows ignore `min-height`, and take `height` for it.
    scope.style(scope.element, scope.element.matches(ROWS) ? 'height' : 'min-height', height);
    scope.style(scope.element, 'min-width', width);
  }

  private place(): HTMLElement {
    const { scope } = this;
    const { element } = scope;
    const create = (): HTMLElement => h('span', { 'gx-loading-layer': '', 'aria-hidden': 'true' });
    if (element.matches(CHILDLESS)) return scope.part('layer', create, 'afterend');

    // Among rows the layer would get a cell with spacing around it, and WebKit would not contain it.
    const table = element.matches('table,' + ROWS) && element.closest('table');
    const holder = table && this.insert('layer-holder', () => h('span'), table);
    // Firefox lays out only one caption, and the table may have its own.
    if (holder && holder.offsetWidth) return scope.part('layer', create, 'beforeend', holder);
    return this.insert('layer', create, element);
  }

  private insert(key: string, create: () => HTMLElement, parent: HTMLElement): HTMLElement {
    const put = (position: InsertPosition): HTMLElement =>
      this.scope.part(key, create, (this.position = position), parent);
    if (this.position) return put(this.position);
    const before = parent.offsetHeight;
    const node = put('beforeend');
    if (parent.offsetHeight === before) return node;
    // The page spaces its children with :last-child, which the node has just taken over.
    node.remove();
    return put('afterbegin');
  }
}
