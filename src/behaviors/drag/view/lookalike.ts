/** What would make a copy clash with its original, act on the page, or join a form. */
const ACTIVE_ATTRIBUTE =
  /^(id|name|for|form|required|autofocus|autoplay|tabindex|srcdoc|gx-(part|was)|data-controller)$|^(on|(data-)?[bdh]?x-|wire:|[@:])/;

const VISUAL_PROPERTY =
  /^(align|background|border-(top|right|bottom|left|collapse|spacing)|box|color|(column|row)-gap|direction|display|fill|flex|float|font|grid|justify|letter|line|list|(margin|padding)-[trl]|(margin|padding)-bottom|object|opacity|overflow|position|stroke|text|vertical|white|(width|height|top|right|bottom|left)$)/;

/** Deeper in a large item, its classes have to do. */
const MAX_STYLED_NODES = 150;

const treeOf = (root: Element): HTMLElement[] =>
  [root, ...root.querySelectorAll('*')] as HTMLElement[];

/** An inert copy that looks the same anywhere, whichever selectors styled the original. */
export function lookalikeOf(original: HTMLElement): HTMLElement {
  const copy = original.cloneNode(true) as HTMLElement;
  const sources = treeOf(original);
  let properties: string[] | undefined;

  treeOf(copy).forEach((node, index) => {
    const source = sources[index]!;
    for (const name of node.getAttributeNames()) {
      if (ACTIVE_ATTRIBUTE.test(name)) node.removeAttribute(name);
    }
    if (node.matches('iframe,embed')) node.removeAttribute('src');
    if (node.matches('input[type=hidden],script')) node.remove();
    if (node instanceof HTMLOptionElement) node.selected = (source as HTMLOptionElement).selected;
    if (source instanceof HTMLCanvasElement && source.width && source.height) {
      (node as HTMLCanvasElement).getContext('2d')?.drawImage(source, 0, 0);
    }
    if (index >= MAX_STYLED_NODES) return;
    const style = getComputedStyle(source);
    properties ??= [...style].filter((name) => VISUAL_PROPERTY.test(name));
    for (const name of properties) node.style.setProperty(name, style.getPropertyValue(name));
  });

  copy.classList.remove('dx-dragging', 'dx-keyboard-dragging');
  for (const name of ['gx-ignore', 'inert']) copy.setAttribute(name, '');
  copy.setAttribute('aria-hidden', 'true');
  Object.assign(copy.style, { translate: 'none', transform: 'none', opacity: '' });
  return copy;
}
