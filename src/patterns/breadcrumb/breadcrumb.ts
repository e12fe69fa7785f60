import { behavior } from '../../core/behavior.ts';
import { messages } from '../../core/messages.ts';
import { PART, type Scope } from '../../core/scope.ts';
import { isAllowedUrl } from '../../values/url.ts';
import { modulePrefixOf } from '../delegate.ts';
import { h, uniqueId } from '../dom.ts';
import { processWithHtmx } from '../htmx-process.ts';
import { markNavigation } from '../landmark.ts';
import { onLocationChange } from '../location.ts';
import { contentOf, releaser, textOf } from '../panels.ts';
import { sent } from '../sent.ts';
import { setText } from '../text.ts';
import css from './breadcrumb.css?inline';
import { describeList, type Item } from './schema.ts';
import { fromParents, fromPath, fromTrail, type Crumb } from './sources.ts';

const MESSAGES = { breadcrumb: 'Breadcrumb', home: 'Home' };
const MODES = ['auto', 'hierarchical', 'trail', 'data-parent'] as const;
const SOURCE_ATTRIBUTE = /^(id|href|aria-current)$|^data-/;

const isList = (element: Element): boolean => element.matches('ol,ul');
const isSeparator = (element: Element): boolean =>
  !element.matches('a') && !element.querySelector('a') && /^[\p{P}\p{Sm}→]$/u.test(textOf(element));

function itemOf(element: HTMLElement): Item {
  const link = element instanceof HTMLAnchorElement ? element : element.querySelector('a');
  const own = [...element.childNodes].filter((node) => !(node as Element).hasAttribute?.(PART));
  const label = own.map((node) => (node instanceof Comment ? '' : node.textContent)).join('');
  return { element, link, label: label.replace(/\s+/g, ' ').trim() };
}

function build({ label, href }: Crumb, isLast: boolean): HTMLElement {
  const caption = h('span', { 'gx-crumb-label': '' }, label);
  // The URL may come from a data attribute, which must not turn into a script.
  const isLink = !isLast && href && isAllowedUrl(String(href), 'page');
  return h('li', {}, isLink ? h('a', { href }, caption) : caption);
}

function drawItems(scope: Scope, items: Item[], separator: string): void {
  const hasCurrent = items.some(({ element, link }) =>
    [element, link].some((node) => node && sent(node, 'aria-current')),
  );
  items.forEach(({ element, link }, index) => {
    const key = `separator-${index}`;
    const isCurrent = !hasCurrent && index === items.length - 1;
    const caption = link ?? element.querySelector('[gx-crumb-label]') ?? element;
    scope.attr(element, 'gx-crumb', '');
    scope.attr(caption, 'aria-current', isCurrent ? 'page' : undefined);
    // Bootstrap draws a separator of its own before this class.
    if (!index || !separator || element.matches('.breadcrumb-item')) return scope.removePart(key);
    const create = (): Element => h('span', { 'aria-hidden': 'true', 'gx-crumb-separator': '' });
    const place = element.matches('li') ? 'afterbegin' : 'beforebegin';
    setText(scope.part(key, create, place, element), separator);
  });
}

/** Shows where the page stands in the site. */
export const breadcrumb = behavior({
  name: 'breadcrumb',
  prefix: 'nx',
  namespace: 'breadcrumb',
  options: {
    /** Where the items come from. `auto` takes the element's own, or else the path. */
    breadcrumb: { type: MODES, default: 'auto' },
    /** Another name for `breadcrumb`. */
    mode: { type: MODES },
    /** The text between items. */
    separator: { type: 'string', default: '>' },
    /** The text of the first item. Without it, "Home". */
    rootLabel: { type: 'string' },
    /** The URL of the first item. Segments of the path that it covers get no item. */
    href: { type: 'string', default: '/' },
    /** Adds Schema.org data for search engines. */
    schema: { type: 'boolean', default: false },
    /** How many visited pages a trail shows after its first item. */
    max: { type: 'number', default: 5, min: 1, integer: true },
    /** The name of the navigation, for screen readers. Without it, "Breadcrumb". */
    label: { type: 'string' },
    /** Where links open that do not say so themselves. */
    target: { type: 'string' },
  },
  styles: [css],
  connect(scope) {
    const { element } = scope;
    const releaseOthers = releaser(scope);
    let shown: string[] = [];
    let count = 0;
    let unwatch: (() => void) | undefined;

    /** Keeps the items that did not change, and so the focus. */
    function generate(list: HTMLElement, crumbs: Crumb[]): HTMLElement[] {
      const before = shown;
      shown = crumbs.map((crumb, index) => JSON.stringify([crumb, index === crumbs.length - 1]));
      let isStale = false;
      before.forEach((old, index) => {
        if ((isStale ||= old !== shown[index])) scope.removePart(`crumb-${index}`);
      });
      return crumbs.map((crumb, index) => {
        const create = (): HTMLElement => build(crumb, index === crumbs.length - 1);
        return scope.part(`crumb-${index}`, create, 'beforeend', list);
      });
    }

    function crumbsFor(mode: string, root: Crumb): Crumb[] {
      if (mode === 'trail') return fromTrail(root, scope.options.max);
      return mode === 'data-parent' ? fromParents(root, element) : fromPath(root);
    }

    // Not at once: a router sets the title just after the address.
    onLocationChange(scope, () => scope.requestUpdate());

    scope.on(window, 'pageshow', () => scope.update());

    /** Elsewhere on a watched page, most attributes have no bearing on the items. */
    const isAside = ({ target, attributeName }: MutationRecord): boolean =>
      !!attributeName && !element.contains(target) && !SOURCE_ATTRIBUTE.test(attributeName);

    scope.render((records) => {
      if (records.length && records.every(isAside)) return;
      const { separator, rootLabel, href, schema, label, target } = scope.options;
      const mode = scope.options.mode ?? scope.options.breadcrumb;
      const say = messages(modulePrefixOf(element), MESSAGES);
      const content = contentOf(element);
      const isAuthored = mode === 'auto' && content.length > 0;

      let list = element;
      if (isAuthored) {
        list = element.querySelector(`:is(ol,ul):not([${PART}])`) ?? element;
        if (list === element && content.length === 1 && content[0]!.matches('nav'))
          list = content[0]!;
      } else if (!isList(element)) list = scope.part('crumbs', () => h('ol', { id: uniqueId() }));
      if (isAuthored) scope.removePart('crumbs');
      const root = { label: rootLabel ?? say('home'), href };
      const generated = generate(list, isAuthored ? [] : crumbsFor(mode, root));
      const children = isAuthored ? contentOf(list) : generated;
      const items = children.filter((child) => !isAuthored || !isSeparator(child)).map(itemOf);

      releaseOthers([list, ...content, ...items.flatMap((item) => [item.element, item.link])]);
      while (count > items.length) {
        count--;
        for (const kind of ['separator', 'item', 'name', 'position']) {
          scope.removePart(`${kind}-${count}`);
        }
      }
      count = items.length;

      scope.attr(element, 'gx-breadcrumb', '');
      scope.attr(element, 'gx-crumbs', list === element ? '' : undefined);
      scope.attr(list, 'gx-crumbs', '');
      // What the server sent in place of the generated items was for browsers without scripts.
      for (const child of content) scope.attr(child, 'hidden', isAuthored ? undefined : '');
      markNavigation(scope, label ?? say('breadcrumb'));
      const hasOwnSeparators =
        items.length < children.length ||
        [...list.childNodes].some((node) => isAuthored && node instanceof Text && node.data.trim());
      drawItems(scope, items, hasOwnSeparators ? '' : separator);
      describeList(scope, list, items, schema);
      for (const { link } of items) if (link) scope.attr(link, 'target', target, 'fill');
      if (generated.length) processWithHtmx(list);

      unwatch?.();
      const source = { trail: document.head, 'data-parent': document }[mode as string];
      unwatch = source && scope.watch(source);
    });
  },
});
