import { isOn } from '../../core/options.ts';
import { decodeLoosely } from '../../values/path.ts';

const usesHash = (option: string): boolean => /^(|true|hash)$/i.test(option);
const parameterOf = (option: string): string => option.replace(/^query$/i, 'tab');

/** The key that a URL holds for tabs with this `url` option: empty if none, undefined if it is off. */
export function keyInUrl(option: string | undefined, url: URL | Location): string | undefined {
  if (!isOn(option)) return undefined;
  if (usesHash(option!)) return decodeLoosely(url.hash.slice(1));
  return new URLSearchParams(url.search).get(parameterOf(option!)) ?? '';
}

export function putKeyInUrl(option: string | undefined, key: string): void {
  if ((keyInUrl(option, location) ?? key) === key) return;
  const url = new URL(location.href);
  if (usesHash(option!)) url.hash = key;
  else url.searchParams.set(parameterOf(option!), key);
  // htmx and Turbo keep their own marks in the state.
  history.replaceState(history.state, '', url);
}
