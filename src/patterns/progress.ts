import type { Scope } from '../core/scope.ts';
import { h } from './dom.ts';

export { default as progressStyles } from './progress.css?inline';

interface Progress {
  /** Undefined when it is not known how far the work has come. */
  value: number | undefined;
  max: number;
  /** The name of a bar that the page has not named. */
  label: string;
}

/** Elements whose own role or content would be lost if they became a progress bar. */
const MEANINGFUL = 'a,button,form,li,td,th,h1,h2,h3,h4,h5,h6';

/** Keeps a progress bar in the scope's element. Call it on every render. Returns the share done. */
export function drawProgress(
  scope: Pick<Scope, 'element' | 'part' | 'attr'>,
  { value, max, label }: Progress,
): number {
  const { element } = scope;
  const now = value === undefined ? undefined : Math.min(Math.max(value, 0), max);
  const share = (now ?? 0) / max;
  const track = scope.part('progress', () => h('span', {}, h('span')));
  track.setAttribute('gx-progress', now === undefined ? 'indeterminate' : 'determinate');
  track.style.setProperty('--gx-progress', `${share * 100}%`);

  const hasContent = element.querySelector(':scope > :not([gx-part])');
  const bar = hasContent || element.matches(MEANINGFUL) ? track : element;
  const aria = {
    role: 'progressbar',
    'aria-label': label,
    'aria-valuemin': 0,
    'aria-valuemax': max,
    'aria-valuenow': now,
  };
  for (const [name, text] of Object.entries(aria)) {
    scope.attr(bar === track ? element : track, name, undefined);
    scope.attr(bar, name, text, name.includes('value') ? undefined : 'fill');
  }
  return share;
}
