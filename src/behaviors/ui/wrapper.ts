import { PART } from '../../core/scope.ts';
import { h } from '../../patterns/dom.ts';
import { moveNode } from '../../patterns/move.ts';

/**
 * Marks a generated element that holds the author's nodes. Unlike a part it stays in snapshots,
 * where it is found again by this mark.
 */
const WRAPPER = 'gx-wrapper';

/** The author's nodes directly in an element. Toasts only visit. */
export const contentOf = (parent: Element): ChildNode[] =>
  [...parent.childNodes].filter(
    (node) => !(node instanceof Element && node.matches(`[${PART}],[${WRAPPER}],[gx-toast-away]`)),
  );

/** Whether a node takes up room. */
export const isSubstantial = (node: Node): boolean =>
  node instanceof Element
    ? !node.matches('script,style,template,link,input[type=hidden]')
    : node instanceof Text && !!node.data.trim();

export const wrapperIn = (parent: Element): HTMLElement | undefined =>
  parent.querySelector<HTMLElement>(`:scope>[${WRAPPER}]`) ?? undefined;

/** Moves children of `parent` into its wrapper, in their order, making the wrapper if need be. */
export function wrap(parent: Element, tag: 'div' | 'dialog', nodes: ChildNode[]): HTMLElement {
  let wrapper = wrapperIn(parent);
  if (!wrapper) parent.insertBefore((wrapper = h(tag, { [WRAPPER]: '' })), nodes[0] ?? null);
  const first = wrapper.firstChild;
  for (const node of nodes) {
    const isBefore = wrapper.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_PRECEDING;
    moveNode(node, wrapper, isBefore ? first : null);
  }
  return wrapper;
}

export function unwrap(parent: Element): void {
  const wrapper = wrapperIn(parent);
  if (!wrapper) return;
  unwrap(wrapper);
  wrapper.replaceWith(...contentOf(wrapper));
}
