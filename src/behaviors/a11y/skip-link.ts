import { behavior } from '../../core/behavior.ts';
import { h, isComposing } from '../../patterns/dom.ts';
import { fragmentTarget, isPlainClick } from '../../patterns/location.ts';
import { sent } from '../../patterns/sent.ts';
import tokens from '../../patterns/tokens.css?inline';
import { message } from './messages.ts';
import { skipLinkOptions } from './options.ts';
import css from './skip-link.css?inline';

/** A link that shows when it has the focus, and moves the focus past the page's header. */
export const skipLink = behavior({
  name: 'a11y-skip-link',
  prefix: 'ax',
  options: skipLinkOptions,
  styles: [tokens, css],
  connect(scope) {
    const { element } = scope;
    const isAnchor = element.localName === 'a';
    const hash = (): string =>
      (sent(element, 'href') ?? scope.options.target).replace(/^[^#]*#|^/, '#');

    scope.on(element, 'click', (event) => {
      if (!isPlainClick(event)) return;
      const named = fragmentTarget(hash());
      const target = named ?? document.querySelector<HTMLElement>('main,[role=main]');
      if (!target) return scope.report('target', 'nothing to skip to');
      // Under a <base>, or in a router, following the link would leave the page.
      event.preventDefault();
      if (target.tabIndex < 0) scope.attr(target, 'tabindex', -1, 'fill');
      target.focus({ preventScroll: true });
      target.scrollIntoView();
    });
    scope.on(element, 'keydown', (event) => {
      const isNative = element.matches('a,button');
      if (event.key === 'Enter' && !isNative && !isComposing(event)) element.click();
    });

    scope.render(() => {
      scope.attr(element, 'gx-skip', '');
      if (isAnchor) scope.attr(element, 'href', hash(), 'fill');
      else {
        scope.attr(element, 'role', 'link', 'fill');
        scope.attr(element, 'tabindex', 0, 'fill');
      }
      const hasContent = [...element.childNodes].some((node) =>
        node instanceof Element ? !node.matches('[gx-part]') : node.textContent?.trim(),
      );
      if (hasContent) scope.removePart('text');
      else scope.part('text', () => h('span', {}, message('skip')));
    });
  },
});
