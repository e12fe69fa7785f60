import type { Scope } from '../../core/scope.ts';
import { cssColor } from '../../patterns/color.ts';
import { h, prefersReducedMotion } from '../../patterns/dom.ts';
import { inLockstep, runAlone } from '../../patterns/lockstep.ts';
import { drawSkeleton } from '../../patterns/skeleton.ts';
import { createSpinner } from '../../patterns/spinner.ts';
import type { options } from './options.ts';
import { text } from './text.ts';

const CHILDLESS = 'input,select,textarea,img,video,canvas,iframe';
const ROWS = 'thead,tbody,tfoot,tr';
const ROWS_WHEN_EMPTY = 3;
const MAX_AUTO_ROWS = 20;
const ROW_EMS = 1.5;

/** Yields between its reads and its writes, so that many elements share each layout. */
type Work<Result = void> = Generator<void, Result>;

/** The element when the spell began. */
interface Measures {
  /** As CSS lengths. */
  width: string;
  height: string;
  autoRows: number;
  isEmpty: boolean;
}

function measure(element: HTMLElement): Measures {
  const { width, height, lineHeight, fontSize, paddingTop, paddingBottom } =
    getComputedStyle(element);
  const room = element.offsetHeight - parseFloat(paddingTop) - parseFloat(paddingBottom);
  const lines = Math.round(room / (parseFloat(lineHeight) || parseFloat(fontSize) * 1.2));
  // A table's height includes its caption, and its least height does not.
  const caption = element.querySelector<HTMLElement>(':scope > caption');
  return {
    width,
    height: `${parseFloat(height) - (caption?.offsetHeight ?? 0)}px`,
    autoRows: lines > 0 ? Math.min(lines, MAX_AUTO_ROWS) : ROWS_WHEN_EMPTY,
    isEmpty: !(lines > 0),
  };
}

/** Lays a layer that stands beside its element exactly over it. */
function* cover(layer: HTMLElement, element: HTMLElement): Work {
  const { style } = layer;
  const target = element.getBoundingClientRect();
  yield;
  Object.assign(style, { left: 0, top: 0, right: 'auto', bottom: 'auto' });
  Object.assign(style, { width: `${target.width}px`, height: `${target.height}px` });
  yield;
  const origin = layer.getBoundingClientRect();
  yield;
  Object.assign(style, { left: `${target.x - origin.x}px`, top: `${target.y - origin.y}px` });
}

/** What lies over an element for one spell of loading. The content under it is never touched. */
export class Indicator {
  private readonly scope: Scope<typeof options>;
  /** There is no earlier size to keep, as in an empty element, so it may grow to fit. */
  private readonly isFirstPaint: boolean;
  private measures: Measures | undefined;
  private work: Work | undefined;
  private position: InsertPosition | undefined;
  private drawn = '';

  constructor(scope: Scope<typeof options>, isFirstPaint: boolean) {
    this.scope = scope;
    this.isFirstPaint = isFirstPaint;
  }

  draw(): void {
    this.work?.return();
    this.work = this.steps();
    // Many may arrive loading. Later on, the size must be read before the caller changes it.
    if (this.isFirstPaint && !this.measures) inLockstep(this.scope, this.work);
    else runAlone(this.work);
  }

  private *steps(): Work {
    const { scope } = this;
    const { width, height, autoRows, isEmpty } = (this.measures ??= measure(scope.element));
    const { strategy, spinnerType, spinnerSize, spinnerColor, animate, preventCls } = scope.options;
    const { rows = autoRows, message = text('message') } = scope.options;
    const layer = yield* this.place();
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

    // A button that arrives loading may not have its own least height yet, which this would overrule.
    const isUnsettled = this.isFirstPaint && scope.element.matches('[gx-busy=button]');
    const heights = preventCls && parseFloat(height) && !isUnsettled ? [height] : [];
    const mayGrow = isEmpty || !preventCls || (this.isFirstPaint && rows !== autoRows);
    if (strategy === 'skeleton' && mayGrow) heights.push(`${rows * ROW_EMS}em`);
    else if (isEmpty) heights.push(`${2 * ROW_EMS}em`);
    this.reserve(
      heights.length ? `max(${heights.join()})` : undefined,
      preventCls && parseFloat(width) ? `min(${width}, 100%)` : undefined,
    );

    yield;
    if (layer.parentNode === scope.element) {
      // Within a box that scrolls, the layer would move out of view with the content.
      const { scrollLeft: x, scrollTop: y } = scope.element;
      yield;
      layer.style.transform = x || y ? `translate(${x}px,${y}px)` : '';
    } else yield* cover(layer, scope.element);
  }

  remove(): void {
    this.work?.return();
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

  private *place(): Work<HTMLElement> {
    const { scope } = this;
    const { element } = scope;
    const create = (): HTMLElement => h('span', { 'gx-loading-layer': '', 'aria-hidden': 'true' });
    if (element.matches(CHILDLESS)) {
      yield;
      return scope.part('layer', create, 'afterend');
    }

    // Among rows the layer would get a cell with spacing around it, and WebKit would not contain it.
    const table = element.matches('table,' + ROWS) && element.closest('table');
    const holder = table && (yield* this.insert('layer-holder', () => h('span'), table));
    yield;
    // Firefox lays out only one caption, and the table may have its own.
    if (!holder || !holder.offsetWidth) return yield* this.insert('layer', create, element);
    yield;
    return scope.part('layer', create, 'beforeend', holder);
  }

  private *insert(key: string, create: () => HTMLElement, parent: HTMLElement): Work<HTMLElement> {
    const put = (position: InsertPosition): HTMLElement =>
      this.scope.part(key, create, (this.position = position), parent);
    if (this.position) return put(this.position);
    const before = parent.offsetHeight;
    yield;
    const node = put('beforeend');
    yield;
    const hasGrown = parent.offsetHeight !== before;
    yield;
    if (!hasGrown) return node;
    // The page spaces its children with :last-child, which the node has just taken over.
    node.remove();
    return put('afterbegin');
  }
}
