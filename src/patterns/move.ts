/** Moves a node and keeps the focus in it; where the browser can, its frames and scrolling too. */
export function moveNode(node: ChildNode, parent: ParentNode, next: Node | null): void {
  if (node === next || (node.parentNode === parent && node.nextSibling === next)) return;
  const focused = document.activeElement;
  if ('moveBefore' in parent && node.isConnected && parent.isConnected)
    parent.moveBefore(node, next);
  else parent.insertBefore(node, next);
  if (focused instanceof HTMLElement && node.contains(focused))
    focused.focus({ preventScroll: true });
}
