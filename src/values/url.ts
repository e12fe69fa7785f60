/** Where a URL comes from and goes, which decides the schemes that it may have. */
export type UrlUse =
  /** From the page's own markup or state, for a link or a source: all that runs no code. */
  | 'page'
  /** From a message or a response header: the web, and ways to reach a person. */
  | 'message'
  /** To listen to. */
  | 'stream';

const POLICY: Record<UrlUse, RegExp> = {
  page: /^(?!(java|vb)script:|data:(?!image\/(?!svg)|audio\/|video\/))/i,
  message: /^(https?|mailto|tel|sms):/i,
  stream: /^(https?|wss?|data|blob):/i,
};

/** Browsers skip spaces and control characters before a URL, and tabs and line breaks within it. */
const asBrowsersRead = (url: string): string =>
  url.replace(/^[^!-\uffff]+/, '').replace(/[\t\n\r]/g, '');

/** A relative URL has the page's own scheme, and is always allowed. */
export function isAllowedUrl(url: string, use: UrlUse): boolean {
  const read = asBrowsersRead(url);
  return !/^[a-z][a-z\d+.-]*:/i.test(read) || POLICY[use].test(read);
}
