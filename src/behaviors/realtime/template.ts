import { classNamesIn, switchClass } from '../../patterns/data-classes.ts';
import { isAllowedUrl } from '../../values/url.ts';
import { asText, valueAt } from './message.ts';

/** Attributes that cannot run code, whatever a message puts in them. */
const PLAIN = /^(id|title|alt|value|datetime|aria-label)$/;

function isSafe(element: Element, name: string, value: string): boolean {
  if (PLAIN.test(name)) return true;
  return (
    /^(a href|img src)$/.test(`${element.localName} ${name}`) && isAllowedUrl(value, 'message')
  );
}

/** The message's classes take the place of the template's. */
function replaceClasses(element: Element, text: string): void {
  const sent = classNamesIn(element.getAttribute('class') ?? '');
  const wanted = classNamesIn(text);
  const classes = [...new Set([...wanted, ...sent])]
    .flatMap((name) => switchClass(name, wanted.includes(name), (each) => sent.includes(each)))
    .flatMap(([name, on]) => (on ? name : []));
  element.setAttribute('class', classes.join(' '));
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
      if (!text) continue;
      if (name === 'class') replaceClasses(element, text);
      else if (isSafe(element, name!, text)) element.setAttribute(name!, text);
    }
  }
  return copy;
}
