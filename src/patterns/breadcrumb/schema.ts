import type { Scope } from '../../core/scope.ts';
import { h } from '../dom.ts';

/** One item of the list, with what it shows. */
export interface Item {
  element: HTMLElement;
  link: HTMLAnchorElement | null;
  label: string;
}

const SCHEMA = 'https://schema.org/';

/**
 * Describes the list as a Schema.org `BreadcrumbList`, or stops doing so. It is microdata, since
 * JSON-LD is a script's text, which Trusted Types forbid.
 */
export function describeList(scope: Scope, list: Element, items: Item[], on: boolean): void {
  const set = (element: Element, name: string, value: string): void =>
    scope.attr(element, name, on ? value : undefined, 'fill');
  set(list, 'itemscope', '');
  set(list, 'itemtype', SCHEMA + 'BreadcrumbList');

  items.forEach(({ element, link, label }, index) => {
    set(element, 'itemprop', 'itemListElement');
    set(element, 'itemscope', '');
    set(element, 'itemtype', SCHEMA + 'ListItem');
    const inner = link === element ? null : link;
    const caption = element.querySelector('[gx-crumb-label]');
    if (inner) set(inner, 'itemprop', 'item');
    if (caption) set(caption, 'itemprop', 'name');

    const facts = {
      item: !inner && link?.href,
      name: !caption && label,
      position: `${index + 1}`,
    };
    for (const [itemprop, value] of Object.entries(facts)) {
      const key = `${itemprop}-${index}`;
      const isUrl = itemprop === 'item';
      if (on && value) {
        const create = (): Element => h(isUrl ? 'link' : 'meta', { itemprop });
        scope.attr(
          scope.part(key, create, 'beforeend', element),
          isUrl ? 'href' : 'content',
          value,
        );
      } else scope.removePart(key);
    }
  });
}
