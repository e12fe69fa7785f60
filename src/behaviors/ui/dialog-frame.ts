import { contentOf, isSubstantial, unwrap, wrap, wrapperIn } from './wrapper.ts';

export interface Frame {
  dialog: HTMLElement;
  body: HTMLElement;
}

const OVERLAY = 'dialog,gx-modal,gx-drawer,[ux-enhance^=modal],[ux-enhance^=drawer]';

const sectionSelector = (section: string): string => `.ux-modal__${section},.ux-drawer__${section}`;

/** The headers, bodies or footers of this dialog, and not of one within it. */
export const sectionsOf = (dialog: HTMLElement, section: string): HTMLElement[] =>
  [...dialog.querySelectorAll<HTMLElement>(sectionSelector(section))].filter(
    (element) => element.parentElement!.closest(OVERLAY) === dialog,
  );

const hasContent = (wrapper?: Element): boolean =>
  !!wrapper && (contentOf(wrapper).some(isSubstantial) || hasContent(wrapperIn(wrapper)));

function dialogOf(host: HTMLElement): HTMLElement {
  if (host.localName === 'dialog') return host;
  const content = contentOf(host);
  const [only, ...others] = content.filter(isSubstantial);
  const isAuthors = only instanceof HTMLElement && only.matches('dialog:not([ux-enhance])');
  if (!isAuthors || others.length || hasContent(wrapperIn(host))) {
    return wrap(host, 'dialog', content);
  }
  // The author's dialog may have come after an empty one was made.
  unwrap(host);
  return only;
}

/** Finds or makes the dialog and its body, and moves stray content of the host into them. */
export function frameOf(host: HTMLElement): Frame {
  const dialog = dialogOf(host);
  const content = contentOf(dialog);
  const own = sectionsOf(dialog, 'body').find((body) =>
    content.some((node) => node.contains(body)),
  );
  if (own) {
    unwrap(dialog);
    return { dialog, body: own };
  }
  const edges = `${sectionSelector('header')},${sectionSelector('footer')}`;
  const loose = content.filter((node) => !(node instanceof Element && node.matches(edges)));
  return { dialog, body: wrap(dialog, 'div', loose) };
}
