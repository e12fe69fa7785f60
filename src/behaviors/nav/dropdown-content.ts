import { behavior } from '../../core/behavior.ts';
import { messages } from '../../core/messages.ts';
import { announce } from '../../patterns/announcer.ts';
import { h } from '../../patterns/dom.ts';
import { fetchFragment } from '../../patterns/fragment.ts';
import { processWithHtmx } from '../../patterns/htmx-process.ts';

declare global {
  interface GlobalEventHandlersEventMap {
    /** A dropdown's menu was fetched, and is in place. */
    'nx:content-loaded': CustomEvent<{ url: string; menu: HTMLElement }>;
  }
}

/** On what was fetched. A morph takes it off, even from a node that it keeps for something else. */
const FETCHED = 'gx-fetched';

const say = messages('nx', { loading: 'Loading…', loadFailed: 'Could not load the menu.' });

/**
 * Fetches a dropdown's menu when it first opens.
 * @fires nx:content-loaded - The menu was fetched. The detail has `url` and `menu`.
 */
export const dropdownContent = behavior({
  name: 'dropdown-content',
  prefix: 'nx',
  namespace: 'dropdown',
  options: {
    /** A URL on this origin, whose HTML replaces what is in the menu when it first opens. */
    src: { type: 'string' },
    /** Another name for `src`. */
    href: { type: 'string' },
  },
  connect(scope) {
    const { element } = scope;
    let request: { url: string; abort(): void; content?: DocumentFragment } | undefined;
    let hasFailed = false;
    const findMenu = (): HTMLElement | null => element.querySelector('[gx-popup]');
    scope.cleanup(() => request?.abort());

    function fill(menu: HTMLElement, content: DocumentFragment): void {
      const hadFocus = element.contains(document.activeElement);
      const copy = document.importNode(content, true);
      for (const child of copy.children) child.setAttribute(FETCHED, '');
      menu.textContent = '';
      menu.append(copy);
      processWithHtmx(menu);
      // The items take the focus once the dropdown has seen them.
      if (hadFocus) scope.timeout(() => menu.querySelector<HTMLElement>('[gx-menu-item]')?.focus());
    }

    async function load(url: string): Promise<void> {
      const controller = new AbortController();
      const own: typeof request = (request = { url, abort: () => controller.abort() });
      try {
        own.content = await fetchFragment(url, controller.signal);
      } catch (error) {
        if (controller.signal.aborted) return;
        request = undefined;
        hasFailed = true;
        announce(say('loadFailed'));
        scope.report('src', (error as Error).message);
      }
      const menu = findMenu();
      if (controller.signal.aborted || !menu) return;
      if (own.content) fill(menu, own.content);
      scope.update();
      if (own.content) scope.emit('nx:content-loaded', { url, menu });
    }

    scope.render(() => {
      const url = scope.options.src ?? scope.options.href;
      const menu = findMenu();
      if (request?.url !== url) request = void request?.abort();
      if (!menu) return;
      // After a failure, the next opening tries again.
      const isOpen = menu.matches('[gx-popup=open]');
      hasFailed &&= isOpen;
      if (url && isOpen && !request && !hasFailed) void load(url);
      const content = request?.content;
      if (content?.firstElementChild && !menu.querySelector(`[${FETCHED}]`)) fill(menu, content);

      const isLoading = !!request && !content;
      const isEmpty = !menu.querySelector(':scope > :not([gx-part])');
      const note = hasFailed ? 'loadFailed' : isLoading && isEmpty && 'loading';
      scope.attr(menu, 'aria-busy', isLoading || undefined);
      for (const key of ['loading', 'loadFailed'] as const) {
        const tag = menu.matches('ul,ol') ? 'li' : 'div';
        const create = (): Element => h(tag, { 'aria-disabled': 'true' }, say(key));
        if (key === note) scope.part(key, create, 'beforeend', menu);
        else scope.removePart(key);
      }
    });
  },
});
