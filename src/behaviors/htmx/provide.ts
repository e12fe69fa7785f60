import { ValidationError } from '../../core/errors.ts';
import { loadFile, scriptTag } from '../../core/files.ts';
import { requestedHtmx } from '../../core/htmx-gate.ts';
import { useStyles } from '../../core/styles.ts';
import { trustedHtml } from '../../patterns/fragment.ts';

/** What the files in `src/vendor/` offer. */
interface Vendored {
  start(tools: { useStyles: typeof useStyles; trustedHtml: typeof trustedHtml }): unknown;
}

const once = (type: string): Promise<unknown> =>
  new Promise((resolve) => addEventListener(type, resolve, { once: true }));

/** Waits for the page's own scripts, one of which may be htmx. */
async function scriptsHaveRun(): Promise<void> {
  // `readyState` is the same before and after the deferred scripts, so it cannot tell.
  if (!performance.timing.domContentLoadedEventStart) await once('DOMContentLoaded');
  const mayCome = [...document.scripts].some(({ async, src }) => async && src.includes('htmx'));
  if (mayCome && !hasHtmx() && document.readyState !== 'complete') await once('load');
}

/** As a module, htmx 2 sets no global, but it marks the elements that it has seen. */
const hasHtmx = (): boolean =>
  !!(self as { htmx?: { version?: string } }).htmx?.version ||
  [...document.querySelectorAll('*')].some((element) => 'htmx-internal-data' in element);

/** Loads the htmx that the page asks for, unless it has its own. */
export async function provideHtmx(): Promise<void> {
  const version = requestedHtmx();
  if (!version) return;
  if (!/^[24]$/.test(`${version}`)) throw new ValidationError(`htmx is 2 or 4, not "${version}"`);
  await scriptsHaveRun();
  if (hasHtmx()) return;
  if (!scriptTag()) throw new ValidationError('a bundle must import htmx itself');
  const vendored = await loadFile<Vendored>(`vendor/htmx${version}.js`);
  if (!hasHtmx()) await vendored.start({ useStyles, trustedHtml });
}
