import { isOn } from '../../core/options.ts';
import { hasActiveClass } from '../../patterns/class-list.ts';
import { contentOf } from '../../patterns/panels.ts';
import { hasSentClass, sent } from '../../patterns/sent.ts';

export interface Section {
  /** What holds the header and the content. Where nothing does, the header. */
  item: HTMLElement;
  /** The control that opens it. */
  header: HTMLElement;
  content: HTMLElement[];
}

const ITEM = '.ux-accordion__item';
const ROOT = 'gx-accordion,[gx-ui=accordion],[ux-enhance^=accordion]';
const HEADING = 'h1,h2,h3,h4,h5,h6,button,dt,.ux-accordion__header';

export const isNative = (item: Element): boolean => item.localName === 'details';

function sectionOf(item: HTMLElement, [head, ...content]: HTMLElement[]): Section[] {
  if (!head) return [];
  // The accessible way to write it is a button within a heading.
  const inner = head.matches('button,summary') ? null : head.querySelector('button');
  return [{ item, header: inner ?? head, content }];
}

/** Reads items that hold a header and content, `<details>`, or headings with content after each. */
export function findSections(root: HTMLElement): Section[] {
  const children = contentOf(root);
  const marked = [...root.querySelectorAll<HTMLElement>(ITEM)].filter(
    (item) => item.parentElement!.closest(`${ITEM},${ROOT}`) === root,
  );
  if (marked.length || !children[0]?.matches(HEADING)) {
    // Marked items may stand in wrappers, such as a framework's components.
    const items = children.flatMap((child) => {
      const within = marked.filter((item) => child.contains(item));
      const isBare = child.firstElementChild?.matches(`summary,${HEADING}`) ?? false;
      return within.length || (marked.length && !isBare) ? within : child;
    });
    return items.flatMap((item) => sectionOf(item, contentOf(item)));
  }
  const groups: HTMLElement[][] = [];
  for (const child of children) {
    if (child.localName === children[0].localName) groups.push([]);
    groups[groups.length - 1]!.push(child);
  }
  return groups.flatMap((group) => sectionOf(group[0]!, group));
}

/** Whether the page wrote the section as open. */
export const isSentOpen = ({ item, header }: Section): boolean =>
  sent(header, 'aria-expanded') === 'true' ||
  ['open', 'ux-open', 'data-open'].some((name) => isOn(sent(item, name))) ||
  hasSentClass(item, 'is-open') ||
  hasActiveClass(item);
