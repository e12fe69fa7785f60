import { normalPath } from '../values/path.ts';
import { isInPage } from './location.ts';

const ROOT = '/';

/** How well a link describes the address: 0 if not at all, and more for each thing that it names. */
function scoreOf(link: HTMLAnchorElement, exact: boolean, isAlone: boolean): number {
  if (link.protocol !== location.protocol || link.host !== location.host) return 0;
  if (/^\s*#?\s*$/.test(link.getAttribute('href')!)) return 0;
  if (link.hash && (link.hash !== location.hash || !isInPage(link))) return 0;

  const path = normalPath(link.pathname);
  const here = normalPath(location.pathname);
  if (exact || path === ROOT ? path !== here : !here.startsWith(path)) return 0;

  // A query tells apart links to one path. On a link that has no rival it may be mere tracking.
  const query = new URLSearchParams(location.search);
  const wanted = [...new URLSearchParams(link.search)];
  const fits = ([name, value]: [string, string]): boolean =>
    query.has(name) ? query.getAll(name).includes(value) : isAlone;
  if (!wanted.every(fits)) return 0;
  return path.length * 1000 + wanted.length + (link.hash ? 1 : 0);
}

/** The links that describe the address best. Paths match by whole segments. */
export function activeAmong(links: HTMLAnchorElement[], exact: boolean): HTMLAnchorElement[] {
  const hasRival = (link: HTMLAnchorElement): boolean =>
    // A query alone, such as `?lang=de`, has the page itself for a rival.
    link.getAttribute('href')![0] === '?' ||
    links.some(
      (other) =>
        other.pathname === link.pathname &&
        other.search !== link.search &&
        other.getAttribute('href')![0] !== '#',
    );
  const scores = links.map((link) => scoreOf(link, exact, !link.search || !hasRival(link)));
  const best = Math.max(1, ...scores);
  return links.filter((_, index) => scores[index] === best);
}
