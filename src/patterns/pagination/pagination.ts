import { behavior } from '../../core/behavior.ts';
import { messages } from '../../core/messages.ts';
import { decodeLoosely, normalPath } from '../../values/path.ts';
import { isAllowedUrl } from '../../values/url.ts';
import { modulePrefixOf } from '../delegate.ts';
import { h, uniqueId } from '../dom.ts';
import { processWithHtmx } from '../htmx-process.ts';
import { swallow } from '../inactive.ts';
import { markNavigation } from '../landmark.ts';
import { isPlainClick, leavesPage, onLocationChange } from '../location.ts';
import pagerCss from '../pager.css?inline';
import { clickedPage, drawPager, PAGER_MESSAGES } from '../pager.ts';
import tokens from '../tokens.css?inline';
import { findControls, markControls, markedPage, targetOf, type Control } from './markup.ts';

declare global {
  interface GlobalEventHandlersEventMap {
    /** Another page was chosen. */
    'nx:page-change': CustomEvent<{ page: number; previous: number }>;
  }
}

const SAVED = 'gx-page';

const parameterIn = (template = ''): string =>
  decodeLoosely(/([^?&]+)=\{page\}/.exec(template)?.[1] ?? 'page');

function hrefFor(template: string, page: number): string {
  const filled = template.replace(/\{page\}/g, `${page}`);
  if (filled !== template && template[0] !== '?') return filled;
  // A query alone adds to the present one, so that filters and sorting stay.
  const url = new URL(filled.replace(/^\?.*/, ''), location.href);
  if (template[0] === '?') {
    new URLSearchParams(filled).forEach((value, name) => url.searchParams.set(name, value));
  }
  url.searchParams.set(parameterIn(template), `${page}`);
  return url.href.replace(location.origin + location.pathname + '?', location.pathname + '?');
}

/** The page that the address names, for a template such as `/blog/page/{page}`. */
function pageInPath(template = ''): string | undefined {
  if (!/^[^?#]*\{page\}/.test(template)) return undefined;
  const here = normalPath(location.pathname);
  return here
    .match(/\d+/g)
    ?.find((page) => normalPath(h('a', { href: hrefFor(template, +page) }).pathname) === here);
}

function parseTemplate(value: unknown): string | undefined {
  const template = String(value);
  return isAllowedUrl(template, 'page') ? template : undefined;
}

/**
 * Moves between pages, with the element's own links or buttons, or with ones that it makes.
 * @fires ux:before-change - Another page is about to be chosen. Cancelable.
 * @fires ux:change - Another page was chosen. The detail has `page` and `previous`.
 * @fires nx:page-change - The same as `ux:change`.
 */
export const pagination = behavior({
  name: 'pagination',
  prefix: 'nx',
  namespace: 'pagination',
  options: {
    /** The current page, from 1. Without it, the one that the markup or the URL marks. */
    page: { type: 'number', min: 1, integer: true },
    /** The number of pages. */
    pages: { type: 'number', min: 0, integer: true },
    /** The number of items, from which the number of pages follows. */
    total: { type: 'number', min: 0, integer: true },
    /** Items on a page, for `total`. */
    perPage: { type: 'number', default: 10, min: 1, integer: true },
    /** How many pages are listed on each side of the current one. */
    siblings: { type: 'number', default: 1, min: 0, max: 50, integer: true },
    /** Makes links, not buttons. `{page}` stands for the number, as in `?page={page}`. */
    href: { type: 'string', parse: parseTemplate },
    /** The name of the navigation, for screen readers. Without it, "Pagination". */
    label: { type: 'string' },
  },
  styles: [tokens, pagerCss],
  connect(scope) {
    const { element } = scope;
    let chosen = Number(element.getAttribute(SAVED)) || undefined;
    /** A link's page lasts only until the browser has followed it: Back must not show it. */
    let followed: number | undefined;
    let given: number | undefined;
    let controls: Control[] = [];
    let page = 1;
    let pages = 0;

    function pageInUrl(): number | undefined {
      const { href } = scope.options;
      const linked = controls.find(
        ({ element, step }) =>
          !step && leavesPage(element) && (element as HTMLAnchorElement).href === location.href,
      );
      const hasLinks = href ?? controls.some(({ element }) => leavesPage(element));
      const inQuery = hasLinks && new URLSearchParams(location.search).get(parameterIn(href));
      return linked?.page ?? (Math.floor(Number(pageInPath(href) ?? inQuery)) || undefined);
    }

    const exists = (target: number): boolean =>
      Number.isInteger(target) && target >= 1 && target <= pages;

    function change(target: number, show: () => void): boolean {
      if (!exists(target)) return false;
      if (target === page) return true;
      const detail = { page: target, previous: page };
      if (!scope.emit('ux:before-change', detail, { cancelable: true })) return false;
      show();
      scope.emit('ux:change', detail);
      scope.emit('nx:page-change', detail);
      return true;
    }

    /** Makes a page the current one. False if there is none, or the change was cancelled. */
    const select = (target: number | string): boolean =>
      change(+target, () => {
        chosen = +target;
        follow(undefined);
      });

    function follow(target: number | undefined): void {
      followed = target;
      scope.update();
    }

    scope.on(
      element,
      'click',
      (event) => {
        const clicked = (event.target as Element).closest('a,button,[data-page]');
        const control = controls.find((candidate) => candidate.element.contains(clicked));
        const target = control ? targetOf(control, page, pages) : clickedPage(event);
        if (!clicked || !(control ?? target)) return;
        if (clicked.matches('a') && !isPlainClick(event)) return;
        if (clicked.matches('[aria-disabled=true],.disabled > *')) return swallow(event);
        const isLink = leavesPage(clicked);
        if (!isLink && clicked.matches('a')) event.preventDefault();
        // Safari does not focus what is clicked, and a focused button is not disabled under the click.
        if (control) control.element.focus({ preventScroll: true });
        // Beyond the pages that we know of, the control is the page's own affair.
        if (!exists(target)) return;
        // A link must stay as it is until the browser has read it.
        const show = (): unknown => scope.timeout(() => follow(target));
        if (!(isLink ? change(target, show) : select(target))) swallow(event);
      },
      { capture: true },
    );

    onLocationChange(scope, () => follow(pageInUrl()));
    scope.on(window, 'pageshow', () => follow(undefined));

    scope.render(() => {
      const { total, perPage, siblings, href, label } = scope.options;
      const text = messages(modulePrefixOf(element), PAGER_MESSAGES);
      controls = findControls(element);

      const before = given;
      given = scope.options.page ?? markedPage(controls) ?? given;
      if (before && before !== given) chosen = followed = undefined;
      const listed = controls.flatMap((control) => control.page ?? []);
      const stated = given ?? pageInUrl() ?? 1;
      const seen = listed.length ? Math.max(...listed, stated) : controls.length && Infinity;
      pages = scope.options.pages ?? (total === undefined ? seen : Math.ceil(total / perPage));
      page = Math.max(1, Math.min(followed ?? chosen ?? stated, pages));

      scope.attr(element, 'gx-pagination', '');
      scope.attr(element, SAVED, chosen ?? null, 'persist');
      markNavigation(scope, label ?? text('pagination'));
      // With only Previous and Next to go by, we cannot know where the range ends.
      if (given ?? listed.length)
        markControls(scope, controls, { page, pages, hasMoved: !!chosen });
      if (controls.length || !pages) return scope.removePart('pager');
      const tag = element.matches('ol,ul') ? 'li' : 'div';
      const list = scope.part('pager', () => h(tag, { id: uniqueId() }));
      const link = href === undefined ? undefined : (to: number): string => hrefFor(href, to);
      drawPager(list, { page, pages, text, siblings, href: link });
      if (link) processWithHtmx(list);
    });

    return {
      select,
      next: (): boolean => select(page + 1),
      previous: (): boolean => select(page - 1),
    };
  },
});
