import { behavior } from '../../core/behavior.ts';
import { requestBegan } from '../../core/contracts/requests.ts';
import { messages } from '../../core/messages.ts';
import { partOwners } from '../../core/scope.ts';
import { h } from '../../patterns/dom.ts';
import { fetchFragment } from '../../patterns/fragment.ts';
import { processWithHtmx } from '../../patterns/htmx-process.ts';
import tokens from '../../patterns/tokens.css?inline';
import styles from './include.css?inline';

type State = 'waiting' | 'loading' | 'loaded' | 'error';

declare global {
  interface GlobalEventHandlersEventMap {
    /** A fragment is being fetched. */
    'gx:loading': CustomEvent<{ src: string }>;
    /** A fragment is in place. */
    'gx:load': CustomEvent<{ src: string }>;
    /** A fragment could not be loaded. */
    'gx:error': CustomEvent<{ src: string; error: Error }>;
  }
}

/** The URL that the content came from. A snapshot that has it needs no new request. */
const LOADED = 'gx-included';

const text = messages('gx', {
  loading: 'Loading…',
  failed: 'This content could not be loaded.',
  retry: 'Try again',
});

const createLoading = (): HTMLElement => h('div', {}, text('loading'));

function createError(retry: () => unknown): HTMLElement {
  const button = Object.assign(h('button', {}, text('retry')), { onclick: retry });
  return h('div', { role: 'alert' }, h('span', {}, text('failed')), button);
}

/** A link resolves a URL as `fetch` will, and does not throw on a bad one. */
const absolute = (src: string): string => h('a', { href: src }).href.split('#')[0]!;

/** A fragment that includes itself, however indirectly, would never stop. */
function isWithinItself(element: Element, url: string): boolean {
  const outer = element.parentElement?.closest(`[${LOADED}]`);
  return !!outer && (outer.getAttribute(LOADED) === url || isWithinItself(outer, url));
}

/**
 * Replaces its content with HTML from the page's own origin.
 * @fires gx:loading - The request began.
 * @fires gx:load - The content is in place.
 * @fires gx:error - The request failed, and the content is as it was.
 */
export const include = behavior({
  name: 'include',
  prefix: 'gx',
  namespace: 'include',
  styles: [tokens, styles],
  options: {
    /** The URL of the fragment. */
    src: { type: 'string' },
    /** The same as `src`, so that the entry attribute can carry the URL. */
    include: { type: 'string' },
    /** `lazy` waits until the element is about to be seen. */
    loading: { type: ['eager', 'lazy'], default: 'eager' },
  },
  connect(scope) {
    const { element } = scope;
    let src = '';
    let state: State | undefined;
    /** What was last put in, to be put back when a morph restores the placeholder. */
    let loaded: { url: string; content: Node } | undefined;
    let stop: (() => void) | undefined;

    const refuse = (cause: string): void =>
      scope.report(scope.options.src ? 'src' : 'include', cause);

    function fill(): void {
      element.setAttribute(LOADED, loaded!.url);
      element.replaceChildren(loaded!.content.cloneNode(true));
      processWithHtmx(element);
    }

    /** Fetches the fragment, also when it is there already. Resolves when that has ended. */
    async function reload(): Promise<void> {
      if (!state) return;
      stop?.();
      const request = new AbortController();
      const end = requestBegan(element, 'fetch');
      const finish = (stop = scope.cleanup(() => {
        request.abort();
        end();
      }));
      state = 'loading';
      scope.requestUpdate();
      scope.emit('gx:loading', { src });

      const result = await fetchFragment(src, request.signal).catch((error: Error) => error);
      if (request.signal.aborted) return;
      finish();
      if (result instanceof DocumentFragment) {
        state = 'loaded';
        loaded = { url: absolute(src), content: result };
        fill();
        scope.update();
        scope.emit('gx:load', { src });
      } else {
        state = 'error';
        scope.update();
        refuse(result.message);
        scope.emit('gx:error', { src, error: result });
      }
    }

    function begin(): void {
      stop?.();
      state = undefined;
      if (!src) return;
      if (isWithinItself(element, absolute(src))) return refuse(`${src} includes itself`);
      state = element.getAttribute(LOADED) === absolute(src) ? 'loaded' : 'waiting';
      if (state === 'loaded' || scope.options.loading === 'eager') return;
      const observer = new IntersectionObserver(
        (entries) => entries.some((entry) => entry.isIntersecting) && void reload(),
        { rootMargin: '100px' },
      );
      observer.observe(element);
      stop = scope.cleanup(() => observer.disconnect());
    }

    function showStatus(): void {
      const own = [...element.childNodes].filter((node) => !partOwners.has(node));
      const isBlank = own.every((node) => !(node instanceof Element || node.textContent?.trim()));
      const hasOwnError = element.querySelector(':scope > [slot=error]');

      if (state === 'loading' && isBlank) scope.part('include-loading', createLoading);
      else scope.removePart('include-loading');
      if (state === 'error' && !hasOwnError) scope.part('include-error', () => createError(reload));
      else scope.removePart('include-error');
    }

    scope.render(() => {
      const wanted = (scope.options.src ?? scope.options.include ?? '').trim();
      // The server's HTML has no marker, so its absence means that a morph has been here.
      const wasReset = state === 'loaded' && !element.hasAttribute(LOADED);
      if (wanted !== src || (wasReset && !loaded)) {
        src = wanted;
        begin();
      } else if (wasReset) fill();
      if (state === 'waiting' && scope.options.loading === 'eager') void reload();

      scope.attr(element, 'data-state', state);
      scope.attr(element, 'aria-busy', state === 'loading' || undefined);
      showStatus();
    });
    return { reload };
  },
});
