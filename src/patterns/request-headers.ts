import { sameOriginHeaders } from '../core/contracts/request-headers.ts';
import { csrfHeaders, isSameOrigin } from './csrf.ts';

/** The headers that a request gets from us: none unless it goes to the page's own origin. */
export function addedHeaders(method: string, url: string): [name: string, value: string][] {
  const headers = Object.entries(csrfHeaders(method, url));
  for (const [name, read] of isSameOrigin(url) ? sameOriginHeaders : []) {
    const value = read();
    if (value) headers.push([name, value]);
  }
  return headers;
}
