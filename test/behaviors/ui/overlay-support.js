import { centerOf, mount, mouse, settle } from '../../support/page.js';

export const $ = (selector) => document.querySelector(selector);
export const $$ = (selector) => [...document.querySelectorAll(selector)];
export const focused = () => document.activeElement.id || document.activeElement.textContent.trim();
export const openDialogs = () => $$('dialog:modal').map((dialog) => dialog.closest('[gx-ui]').id);
export const isLocked = () => getComputedStyle(document.body).overflowY === 'hidden';

/** Whether the pointer would reach the element: it is on screen, unclipped, uncovered and not inert. */
export const isOnTop = (element) =>
  element.contains(document.elementFromPoint(...centerOf(element)));

export async function clickAt(position) {
  await mouse('click', position);
  await settle();
}

/** Runs a suite for each form. Its `mount` takes the attribute form, and rewrites `<div>` hosts. */
export function inBothForms(title, suite) {
  describe(`${title} (attribute)`, () => suite(mount));
  describe(`${title} (element)`, () => suite((html) => mount(asElements(html))));
}

function asElements(html) {
  const root = document.createElement('div');
  root.innerHTML = html;
  for (const source of root.querySelectorAll('div[ux-enhance]')) {
    // Made in a document of its own, where it is not upgraded.
    const element = document.implementation
      .createHTMLDocument()
      .createElement(`gx-${source.getAttribute('ux-enhance')}`);
    for (const { name, value } of source.attributes) {
      if (name !== 'ux-enhance') element.setAttribute(name.replace(/^ux-/, ''), value);
    }
    element.append(...source.childNodes);
    source.replaceWith(element);
  }
  return root.innerHTML;
}
