import { rawValueOf } from '../../core/contracts/raw-value.ts';
import { PART } from '../../core/scope.ts';
import { parseFragment } from '../../patterns/fragment.ts';
import { processWithHtmx } from '../../patterns/htmx-process.ts';
import { setText } from '../../patterns/text.ts';
import { asText, decode } from './message.ts';
import type { Swap } from './options.ts';
import { fillTemplate } from './template.ts';

/** Where and how values are shown. */
export interface Outlet {
  target: Element;
  swap: Swap;
  template?: HTMLTemplateElement | null;
  max?: number;
}

const INSERTIONS = {
  beforebegin: 'before',
  afterbegin: 'prepend',
  beforeend: 'append',
  afterend: 'after',
  outerHTML: 'replaceWith',
} as const;

export const isText = (swap: Swap): boolean => swap.endsWith('text');
/** `prepend` is htmx 4's other name for `afterbegin`. */
export const growsUpward = (swap: string): boolean => /^(after|prepend)/.test(swap);

/** The nodes that stay whatever is swapped in. */
export const isFixture = (node: Node): boolean =>
  node instanceof Element && (node.localName === 'template' || node.hasAttribute(PART));

const isField = (element: Element): element is HTMLInputElement =>
  element.matches('input,textarea,progress,meter');

const textOf = (target: Element): string =>
  (isField(target) ? String(target.value) : (rawValueOf(target) ?? target.textContent)).trim();

/** By target: the text that the server sent, and the text that messages have put in its place. */
const texts = new WeakMap<Element, { sent: string; shown: string }>();

export function showText(target: Element, shown: string): void {
  texts.set(target, { sent: texts.get(target)?.sent ?? textOf(target), shown });
  if (!isField(target)) return setText(target, shown);
  // A bar takes only numbers through its property, and anything through its attribute.
  if (target.matches('progress,meter')) target.setAttribute('value', shown);
  else target.value = shown;
}

/** After a morph: text that the server has sent before is older than ours, and other text is newer. */
export function restoreText(target: Element): void {
  const known = texts.get(target);
  if (known?.sent === textOf(target)) showText(target, known.shown);
  else if (known?.shown.trim() !== textOf(target)) texts.delete(target);
}

function appendText({ target, max }: Outlet, more: string): void {
  if (isField(target) || max) {
    const text = (isField(target) ? target.value : target.textContent) + more;
    const lines = max && text.match(/.*\r?\n|.+/g);
    return showText(target, lines && lines.length > max ? lines.slice(-max).join('') : text);
  }
  const sent = texts.get(target)?.sent ?? textOf(target);
  // Appending leaves the reader's selection where it is.
  if (target.lastChild instanceof Text) target.lastChild.appendData(more);
  else target.append(more);
  texts.set(target, { sent, shown: target.textContent });
}

function insertNodes({ target, swap, template, max }: Outlet, values: unknown[]): void {
  // What the cap or a later message would remove at once is never built.
  const kept = values.slice(swap.endsWith('HTML') ? -1 : -(max ?? values.length));
  if (growsUpward(swap)) kept.reverse();
  const nodes = document.createDocumentFragment();
  for (const value of kept) {
    nodes.append(template ? fillTemplate(template, decode(value)) : parseFragment(asText(value)));
  }
  const elements = [...nodes.children];
  if (swap === 'innerHTML') {
    for (const child of [...target.childNodes]) if (!isFixture(child)) child.remove();
    target.append(nodes);
  } else target[INSERTIONS[swap as keyof typeof INSERTIONS]](nodes);

  elements.forEach(processWithHtmx);
}

/** Shows a batch of values with one change to the page. */
export function write(outlet: Outlet, values: unknown[]): void {
  if (outlet.swap === 'text') showText(outlet.target, asText(values[values.length - 1]));
  else if (outlet.swap === 'append-text') appendText(outlet, values.map(asText).join(''));
  else insertNodes(outlet, values);
}
