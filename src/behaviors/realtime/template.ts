import { asText, valueAt } from './message.ts';

/** Attributes that cannot run code, whatever a message puts in them. */
const PLAIN = /^(id|class|title|alt|value|datetime|aria-label)$/;

function isSafe(element: Element, name: string, value: string): boolean {
  if (PLAIN.test(name)) return true;
  const link = Object.assign(document.createElement('a'), { href: value });
  return (
    /^(a href|img src)$/.test(`${element.localName} ${name}`) && /^https?:/.test(link.protocol)
  );
}

/** The child that is copied for each message. */
export const templateIn = (target: Element): HTMLTemplateElement | null =>
  target.querySelector(':scope > template:not([bx-for],[bx-if])');

/** A copy of the template, with the value's fields as text in `rx-field` and as attributes by `rx-attr`. */
export function fillTemplate(template: HTMLTemplateElement, value: unknown): DocumentFragment {
  const copy = document.importNode(template.content, true);
  for (const element of copy.querySelectorAll('[rx-field]:not(script,[rx-source],[rx-channel])')) {
    element.textContent = asText(valueAt(value, element.getAttribute('rx-field')!));
  }
  for (const element of copy.querySelectorAll('[rx-attr]')) {
    for (const [, name, path] of element
      .getAttribute('rx-attr')!
      .matchAll(/([\w-]+): *([^\s,]+)/g)) {
      const text = asText(valueAt(value, path!));
      if (text && isSafe(element, name!, text)) element.setAttribute(name!, text);
    }
  }
  return copy;
}
