import { PART, partOwners } from '../core/scope.ts';
import { shared } from '../core/shared.ts';
import { useStyles } from '../core/styles.ts';
import { h } from './dom.ts';
import srOnly from './sr-only.css?inline';
import { topModal } from './top-modal.ts';

/** A screen reader hears a change only in a region that it already knows. */
const REGISTER_MS = 50;

/** A message whose region is closed or covered this soon has not been heard. */
const HEARD_MS = 150;

const regions = shared('liveRegions', () => new Map<string, { node: Element; timer?: number }>());

/** Everything outside a modal is inert, and so unheard. */
const audibleParent = (): Element => topModal() ?? document.body;

/** Says something to screen reader users. `id` names a region of the caller's own. */
export function announce(text: string, { urgent = false, id = 'gx-live-region' } = {}): void {
  const region = regions.get(id) ?? {
    node: h('div', { id, [PART]: '', 'gx-sr-only': '', 'aria-atomic': 'true' }),
  };
  const { node } = region;
  regions.set(id, region);
  partOwners.set(node, undefined);
  useStyles(srOnly);
  node.setAttribute('aria-live', urgent ? 'assertive' : 'polite');

  const after = (ms: number, next: () => void): void => {
    clearTimeout(region.timer);
    region.timer = window.setTimeout(() => {
      if (node.parentNode === audibleParent()) next();
      else announce(text, { urgent, id });
    }, ms);
  };
  const speak = (): void => {
    node.textContent = text;
    after(HEARD_MS, () => {});
  };

  const parent = audibleParent();
  if (node.parentNode === parent && node.textContent !== text) return speak();
  node.textContent = '';
  if (node.parentNode !== parent) parent.append(node);
  after(REGISTER_MS, speak);
}
