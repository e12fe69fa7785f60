import { OWN_PART } from '../../core/scope.ts';
import { parseJson } from '../../core/options.ts';
import { labelOf, normalPath, segmentsOf } from '../../values/path.ts';
import { fragmentTarget } from '../location.ts';
import { textOf } from '../panels.ts';

export interface Crumb {
  label: string;
  href?: string;
}

interface Visit {
  href: string;
  title: string;
}

const TRAIL = 'genx:trail';
const MAX_VISITS = 50;

/** The normal path of a URL on this site. */
function pathOf(href: string | undefined): string | undefined {
  const link = document.createElement('a');
  link.href = href ?? '';
  return href && link.host === location.host ? normalPath(link.pathname) : undefined;
}

const lastLabelOf = (href: string): string => labelOf(segmentsOf(href.split('?')[0]!).pop() ?? '/');

/** One crumb for each segment of the path below the root. */
export function fromPath(root: Crumb): Crumb[] {
  const { pathname } = location;
  const base = pathOf(root.href) ?? '/';
  const skipped = normalPath(pathname).startsWith(base) ? segmentsOf(base).length : 0;
  // A site that ends its paths in a slash would redirect those without one.
  const end = pathname.endsWith('/') ? '/' : '';
  const crumbs = segmentsOf(pathname).map((segment, index, all) => ({
    label: labelOf(segment),
    href: `/${all.slice(0, index + 1).join('/')}${end}`,
  }));
  return [root, ...crumbs.slice(skipped)];
}

const isVisit = (value: Partial<Visit> | null): value is Visit =>
  typeof value?.title === 'string' && /^\/(?![/\\\s])/.test(value.href as string);

/** The pages that led here in this browser tab. Returning to one drops those after it. */
export function fromTrail(root: Crumb, max: number): Crumb[] {
  const href = location.pathname.replace(/^\/+/, '/') + location.search;
  let visits = pathOf(href) === pathOf(root.href) ? [] : [{ href, title: document.title }];
  try {
    const stored = parseJson(sessionStorage.getItem(TRAIL)!);
    const earlier = visits.length && Array.isArray(stored) ? stored.filter(isVisit) : [];
    const again = earlier.findIndex((visit) => pathOf(visit.href) === pathOf(href));
    visits = [...earlier.slice(0, again < 0 ? undefined : again), ...visits].slice(-MAX_VISITS);
    sessionStorage.setItem(TRAIL, JSON.stringify(visits));
  } catch {
    // Where storage is blocked or full, the trail is what is known without it.
  }
  // A title that several pages share says nothing about any of them.
  const isTelling = (title: string): boolean =>
    !!title && visits.filter((visit) => visit.title === title).length === 1;
  const crumbs = visits.map(({ href, title }) => ({
    href,
    label: isTelling(title) ? title : lastLabelOf(href),
  }));
  return [root, ...crumbs.slice(-max)];
}

const hrefOf = (node: HTMLElement): string | undefined =>
  node.getAttribute('href') ??
  node.dataset.href ??
  node.querySelector(':scope > a')?.getAttribute('href') ??
  undefined;

function labelFor(node: HTMLElement): string {
  const { label, title, breadcrumb } = node.dataset;
  const caption = node.matches('a') ? node : node.querySelector(':scope > a,h1,h2,h3');
  return label ?? title ?? (breadcrumb || textOf(caption ?? node));
}

/** Follows `data-parent`, an id or a link's URL, up from the element that stands for this page. */
export function fromParents(root: Crumb, element: HTMLElement): Crumb[] {
  const here = normalPath(location.pathname);
  const nodes = [
    ...document.querySelectorAll<HTMLElement>('[data-parent],[data-href],a[href]'),
  ].filter((node) => !node.closest(OWN_PART) && node !== element);
  const children = nodes.filter((node) => node.hasAttribute('data-parent'));
  const at = (path?: string): HTMLElement | undefined =>
    [...children, ...nodes].find((node) => {
      const href = hrefOf(node);
      return path && href?.[0] !== '#' && pathOf(href) === path;
    });

  const crumbs: Crumb[] = [];
  const seen = new Set<Element>();
  const current = element.dataset.parent
    ? undefined
    : (children.find((node) => node.matches('[aria-current=page],[data-current]')) ??
      children.find((node) => node === at(here)) ??
      children.filter((node) => !hrefOf(node)).pop() ??
      at(here));
  const heading = document.querySelector('h1');
  const ownLabel = element.dataset.label ?? (heading ? textOf(heading) : document.title);
  crumbs.push({ label: current ? labelFor(current) : ownLabel || lastLabelOf(here), href: here });

  let node: HTMLElement | undefined = current ?? element;
  while (node?.dataset.parent) {
    const reference: string = node.dataset.parent;
    seen.add(node);
    const isUrl = reference.includes('/');
    node = isUrl ? at(pathOf(reference)) : fragmentTarget(reference.replace(/^#?/, '#'));
    if (node && seen.has(node)) break;
    if (node) crumbs.unshift({ label: labelFor(node), href: hrefOf(node) });
    else if (isUrl) crumbs.unshift({ label: lastLabelOf(reference), href: reference });
  }
  const isRoot = ({ label, href }: Crumb): boolean =>
    href ? pathOf(href) === pathOf(root.href) : label === root.label;
  return [root, ...crumbs.filter((crumb) => !isRoot(crumb))];
}
