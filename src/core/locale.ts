import { canonicalLocale } from '../values/intl.ts';
import { parentOf } from './built-in.ts';
import { moduleConfig } from './config.ts';

/** The option, else the module's setting, else the nearest `lang`, else the browser's. */
export function localeOf(element: Element, prefix: string, option?: string): string {
  let locale = canonicalLocale(option) ?? canonicalLocale(moduleConfig(prefix)?.locale);
  for (let node: Element | null = element; !locale && node; node = node && parentOf(node)) {
    node = node.closest('[lang]');
    locale = canonicalLocale(node?.getAttribute('lang'));
  }
  return locale ?? canonicalLocale(navigator.language) ?? 'en-US';
}
