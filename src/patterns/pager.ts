import { h } from './dom.ts';

/** The pager's strings, to be spread into a module's `messages()`. */
export const PAGER_MESSAGES = {
  pagination: 'Pagination',
  previous: 'Previous',
  next: 'Next',
  page: 'Page {page}',
};

export interface Pager {
  /** Counted from 1. */
  page: number;
  pages: number;
  text: (key: keyof typeof PAGER_MESSAGES, values?: { page: number }) => string;
  /** How many pages are listed on each side of the current one. */
  siblings?: number;
  /** Makes the controls links, not buttons. */
  href?: (page: number) => string;
}

/** The pages to list, with 0 for a gap. Their number is steady, so that Next stays in its place. */
export function pageList(page: number, pages: number, siblings = 1): number[] {
  const length = Math.min(pages, 2 * siblings + 5);
  const offset = Math.max(0, Math.min(page - siblings - 3, pages - length));
  return Array.from({ length }, (_, slot) => {
    if (!slot) return 1;
    if (slot === length - 1) return pages;
    const isGap = slot === 1 ? offset : slot === length - 2 && offset + length < pages;
    return isGap ? 0 : offset + slot + 1;
  });
}

/**
 * Fills a generated element (a scope's part) with the controls. Call it on every render, and list
 * pager.css in `styles`. Naming the `<nav>` around them is the caller's job.
 */
export function drawPager(list: Element, { page, pages, text, siblings, href }: Pager): void {
  const control = (target: number, label: string, attributes: Record<string, string>): Element => {
    if (target < 1 || target > pages) attributes['aria-disabled'] = 'true';
    else {
      attributes['data-page'] = `${target}`;
      if (href) attributes.href = href(target);
    }
    return h(href ? 'a' : 'button', href ? { role: 'link', ...attributes } : attributes, label);
  };
  const controls = [
    control(page - 1, text('previous'), { rel: 'prev' }),
    ...pageList(page, pages, siblings).map((number) =>
      number
        ? control(number, `${number}`, {
            'aria-label': text('page', { page: number }),
            ...(number === page && { 'aria-current': 'page' }),
          })
        : h('span', { 'aria-hidden': 'true' }, '…'),
    ),
    control(page + 1, text('next'), { rel: 'next' }),
  ];

  const old = [...list.children];
  const focused = old.find((node) => node === document.activeElement);
  const rel = focused?.getAttribute('rel');
  const heir = rel ? controls[rel === 'prev' ? 0 : controls.length - 1] : undefined;
  for (const node of controls) {
    if (!node.hasAttribute('aria-disabled')) continue;
    // At the end of the range the control that has the focus must be able to keep it.
    if (node === heir) node.setAttribute('tabindex', '-1');
    else if (!href) node.setAttribute('disabled', '');
  }
  list.setAttribute('gx-pager', '');
  if (old.length === controls.length && old.every((node, at) => node.isEqualNode(controls[at]!))) {
    return;
  }

  // Previous and Next stay the same nodes, so that a held key or a screen reader is not disturbed.
  for (const [kept, fresh] of [
    [old[0], 0],
    [old[old.length - 1], controls.length - 1],
  ] as const) {
    const model = controls[fresh]!;
    if (kept?.localName !== model.localName || !kept.hasAttribute('rel')) continue;
    for (const { name, value } of [...model.attributes]) kept.setAttribute(name, value);
    for (const name of kept.getAttributeNames()) {
      if (!model.hasAttribute(name)) kept.removeAttribute(name);
    }
    if (kept.textContent !== model.textContent) kept.textContent = model.textContent;
    controls[fresh] = kept;
  }
  for (const node of old) if (!controls.includes(node)) node.remove();
  controls.forEach((node, at) => {
    if (list.children[at] !== node) list.insertBefore(node, list.children[at] ?? null);
  });
  if (focused && !focused.isConnected) list.querySelector<HTMLElement>('[aria-current]')?.focus();
}

/** The page that a click asks for, or 0 when it was not on a working control of a pager. */
export const clickedPage = ({ target }: Event): number =>
  Number((target as Element).closest('[gx-pager] [data-page]')?.getAttribute('data-page') ?? 0);
