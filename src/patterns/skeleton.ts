import { h } from './dom.ts';

export { default as skeletonStyles } from './skeleton.css?inline';

/** The most rows that an option may ask for. */
export const MAX_ROWS = 100;

/** Makes `container` a stack of placeholder rows that share its height. */
export function drawSkeleton(container: Element, rows: number, animate: boolean): void {
  container.setAttribute('gx-skeleton', animate ? 'shimmer' : 'still');
  while (container.children.length > rows) container.lastElementChild!.remove();
  while (container.children.length < rows) container.append(h('span', { 'gx-skeleton-row': '' }));
}
