import { ParseError, ValidationError } from '../core/errors.ts';
import { shared } from '../core/shared.ts';
import { isSameOrigin } from './csrf.ts';

interface HtmlPolicy {
  createHTML(html: string): string;
}

/** Parsing more would freeze the page. */
const MAX_LENGTH = 10_000_000;

/** Template engines may put comments before the doctype. */
const WHOLE_PAGE = /^(\s*<!--[^>]*>)*\s*<(!doctype|html|head|body)[\s>]/i;

/** For HTML that the author asked to have swapped in, and for nothing else. */
export function trustedHtml(html: string): string {
  const policy = shared<HtmlPolicy>('htmlPolicy', () => {
    const rules = { createHTML: (trusted: string) => trusted };
    const { trustedTypes } = self as { trustedTypes?: { createPolicy<P>(name: string, p: P): P } };
    return trustedTypes?.createPolicy('genx-html', rules) ?? rules;
  });
  return policy.createHTML(html);
}

/** Parses any HTML, table rows included; of a whole page, the body. Its scripts are left out. */
export function parseFragment(html: string): DocumentFragment {
  if (html.length > MAX_LENGTH) throw new ParseError(`HTML is over ${MAX_LENGTH} characters`);
  const template = document.createElement('template');
  if (WHOLE_PAGE.test(html)) {
    const { body } = new DOMParser().parseFromString(trustedHtml(html), 'text/html');
    template.content.append(...body.childNodes);
  } else {
    // eslint-disable-next-line no-restricted-syntax -- The one place where text becomes markup.
    template.innerHTML = trustedHtml(html);
  }
  // Safari would run them in a copy. Those that hold data may stay.
  // The parser ran with scripts off, and so has made live elements of what is in a `noscript`.
  const scripts = template.content.querySelectorAll(
    'noscript,script:not([type$=json],[type$=template])',
  );
  for (const script of scripts) script.remove();
  return template.content;
}

/** Whether the page is a login that stands in for what was asked for, and not that under a new URL. */
function isLogin(asked: string, { url }: Response, page: DocumentFragment): boolean {
  const { pathname } = new URL(url);
  if (pathname.includes(new URL(asked, document.baseURI).pathname)) return false;
  return /\b(log|sign)[-_]?in\b/i.test(pathname) || !!page.querySelector('input[type=password]');
}

/**
 * Fetches and parses HTML from the page's own origin. Rejects for another origin (also after a
 * redirect), an error status, a redirect to a login page, or a response that is not HTML.
 */
export async function fetchFragment(url: string, signal?: AbortSignal): Promise<DocumentFragment> {
  if (!isSameOrigin(url)) throw new ValidationError(`${url} is not on this origin`);
  const response = await fetch(url, {
    signal,
    mode: 'same-origin',
    headers: { Accept: 'text/html' },
  });
  if (!response.ok) throw Error(`${url} answered ${response.status}`);
  // An uploaded text file or a JSON answer must not turn into markup.
  const type = response.headers.get('Content-Type');
  if (type && !/^(text\/html|application\/xhtml|image\/svg)/i.test(type)) {
    throw Error(`${url} is ${type}, not HTML`);
  }
  const html = await response.text();
  const content = parseFragment(html);
  if (response.redirected && WHOLE_PAGE.test(html) && isLogin(url, response, content)) {
    throw Error(`${url} redirected to a login page`);
  }
  return content;
}
