import type { Scope } from '../core/scope.ts';
import { onlyTextNode, setText, textNodesIn } from './text.ts';

const RAW = 'fx-raw';

/**
 * Keeps an element's raw value apart from the text that shows it, so that no value is converted
 * twice: the raw value is cached in `fx-raw`, and gives way when anyone else changes the text.
 */
export class FormattedValue {
  raw = '';
  /** The text as the page gave it. */
  private sent = '';
  declare private shown: string | undefined;
  declare private cached: string | null | undefined;
  declare private source: string | null | undefined;
  declare private element: HTMLElement;

  constructor(scope: Scope) {
    this.element = scope.element;
    scope.cleanup(() => this.getText() === this.shown && this.show(undefined));
  }

  private getText(): string {
    return onlyTextNode(this.element)?.data ?? this.element.textContent;
  }

  /** Returns the text that is there afterwards, which may keep white space from the markup. */
  private setText(text: string): string {
    const node = onlyTextNode(this.element);
    if (node) return (node.data = text);
    const nodes = textNodesIn(this.element).filter(({ data }) => data.trim());
    if (!nodes[0]) setText(this.element, text);
    // Each node keeps its own words for as long as they match, so that a link is not emptied.
    nodes.forEach((each, at) => {
      text = text.trim();
      const own = each.data.trim();
      const head = text.slice(0, own.length);
      const part = nodes[at + 1] && head.toLowerCase() === own.toLowerCase() ? head : text;
      if (part !== own) each.data = each.data.replace(own, () => part);
      text = text.slice(part.length);
    });
    return this.getText();
  }

  /** Takes in what has changed on the element, and returns the raw value. */
  read(override?: string): string {
    const { element } = this;
    const text = this.getText();
    const cached = element.getAttribute(RAW);
    const source =
      override ?? element.getAttribute(element.localName === 'data' ? 'value' : 'datetime');

    if (text !== this.shown) this.sent = text;
    if (cached !== null && cached !== this.cached) {
      this.raw = cached;
      if (source === null) this.sent = cached;
    } else if (text !== this.shown || source !== this.source) this.raw = source ?? this.sent;
    this.shown = text;
    this.cached = cached;
    this.source = source;
    return (this.raw = this.raw.trim());
  }

  /** Undefined goes back to what the page gave. A secret raw value is kept out of the markup. */
  show(text: string | undefined, isSecret?: boolean): void {
    const shown = text ?? this.sent;
    if (shown !== this.shown) this.shown = this.setText(shown);
    const cached = text === undefined || isSecret ? null : this.raw;
    if (cached === null) this.element.removeAttribute(RAW);
    else if (cached !== this.cached) this.element.setAttribute(RAW, cached);
    this.cached = cached;
  }
}
