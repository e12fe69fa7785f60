export function textNodesIn(node: Node): Text[] {
  const nodes: Text[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) {
    if (child instanceof Text) nodes.push(child);
    else nodes.push(...textNodesIn(child));
  }
  return nodes;
}

/** The usual case, which is quicker to read and write than the general one. */
export function onlyTextNode({ firstChild }: Element): Text | undefined {
  return firstChild?.nodeType === 3 && !firstChild.nextSibling ? (firstChild as Text) : undefined;
}

/** Writes to the element's own text node, which React and Vue hold on to, and removes no node. */
export function setText(element: Element, text: string): void {
  const only = onlyTextNode(element);
  if (only && only.data !== text) only.data = text;
  if (only) return;
  const nodes = textNodesIn(element);
  const main = nodes.find(({ data }) => data.trim()) ?? nodes[0];
  if (!main) element.append(text);
  for (const node of nodes) {
    const data = node === main ? text : node.data.trim() ? '' : node.data;
    if (node.data !== data) node.data = data;
  }
}
