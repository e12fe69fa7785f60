import { isSameOrigin } from '../../patterns/csrf.ts';
import { addedHeaders } from '../../patterns/request-headers.ts';
import { noteFailure, noteSuccess } from './feedback.ts';
import { clearErrors, readErrors, showErrors } from './forms.ts';

/** One htmx request, in terms that both versions share. */
export interface Exchange {
  version: 2 | 4;
  source: Element;
  method: string;
  /** The event that set it off. */
  event?: Event;
}

export interface Answer {
  url: string;
  status: number;
  body: string;
  /** The `HX-Trigger` header. */
  triggers: string | null;
  /** Whether htmx would put the body on the page. */
  swaps: boolean;
}

/** The headers to add to a request. Those that the page set itself are left as they are. */
export function extraHeaders(method: string, url: string, own: object): [string, string][] {
  const taken = Object.keys(own).map((name) => name.toLowerCase());
  return addedHeaders(method, url).filter(([name]) => !taken.includes(name.toLowerCase()));
}

/** htmx drops the head of a boosted page, and with it the token that a login has just rotated. */
function followToken({ url, body }: Answer): void {
  const meta = document.querySelector<HTMLMetaElement>('meta[name=csrf-token]');
  if (!meta || !isSameOrigin(url)) return;
  const head = body.slice(0, Math.max(0, body.search(/<\/head>/i)));
  const tag = /<meta\s[^>]*name=["']?csrf-token["'\s][^>]*/i.exec(head)?.[0];
  const token = tag && /content=["']?([^"'\s&]+)(["'\s]|$)/i.exec(tag)?.[1];
  if (token) meta.content = token;
}

/** Acts on a response. Returns true when its body was field errors, which must not be swapped in. */
export function receive(exchange: Exchange, answer: Answer): boolean {
  const { status, body, triggers, swaps } = answer;
  const errors = status === 422 && readErrors(body);
  if (errors) showErrors(exchange, errors);
  else if (status < 400) {
    noteSuccess(exchange);
    clearErrors(exchange);
    followToken(answer);
  } else {
    const explainsItself = triggers?.includes('gx:toast') || (status === 422 && swaps);
    if (!explainsItself) noteFailure(exchange, status);
  }
  return !!errors;
}
