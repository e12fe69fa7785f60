// Tells the page's tables of htmx 2's requests and swaps.
import { parentOf } from '../../core/built-in.ts';
import type { SwapRequest } from '../../core/contracts/swaps.ts';
import { settled } from '../../core/loading.ts';
import { htmxAttribute } from '../../patterns/htmx-attribute.ts';
import type { RequestConfig, ResponseInfo, ScriptOptions } from './details2.ts';
import { onDocument, onLast, onVersion2 as on } from './listen.ts';
import {
  complete,
  completeUrl,
  describe,
  isContent,
  isEarly,
  replacesTarget,
  tell,
  tellSwapping,
} from './swap-request.ts';

const URL_ENCODED = 'application/x-www-form-urlencoded';

const requests = new WeakMap<RequestConfig, SwapRequest>();
/** Those that every table has had its say in. */
const completed = new WeakSet<RequestConfig>();
/** By sender. Only `htmx:confirm` tells of them before the values are final. */
const scriptOptions = new WeakMap<Element, ScriptOptions | undefined>();

const settings = (): { disableInheritance?: boolean; defaultSwapStyle?: string } =>
  (self as { htmx?: { config?: object } }).htmx?.config ?? {};

function inherited(source: Element, name: string): string | undefined {
  for (let owner: Element | null = source; owner; owner = parentOf(owner)) {
    const list = htmxAttribute(
      owner,
      settings().disableInheritance ? 'hx-inherit' : 'hx-disinherit',
    );
    const isListed = list === '*' || !!list?.split(' ').includes(name);
    const passesOn = owner === source || isListed === !!settings().disableInheritance;
    if (!passesOn && isListed) break;
    const value = passesOn && htmxAttribute(owner, name);
    if (value) return value === 'unset' ? undefined : value;
  }
  return undefined;
}

const swapOf = (source: Element, override: string | undefined): string =>
  override ?? inherited(source, 'hx-swap') ?? settings().defaultSwapStyle ?? '';

function requestOf(config: RequestConfig, options?: ScriptOptions): SwapRequest {
  const { elt, verb, path, formData, target, boosted, triggeringEvent } = config;
  const request =
    requests.get(config) ??
    describe({
      source: elt,
      cause: triggeringEvent ?? undefined,
      method: verb,
      url: path,
      values: formData,
      target,
      swap: swapOf(elt, options?.swapOverride),
      isVisit: !!boosted,
      pushesUrl: `${options?.push ?? inherited(elt, 'hx-push-url') ?? false}` !== 'false',
    });
  requests.set(config, request);
  return request;
}

function configure({ detail: config }: CustomEvent<RequestConfig>): void {
  const request = requestOf(config, scriptOptions.get(config.elt));
  if (isEarly(request)) return;
  completed.add(config);
  config.path = complete(request, { url: config.path, values: config.formData });
}

/** Not so when it was made before its table had started, or before the adapter had. */
export const isComplete = ({ requestConfig }: ResponseInfo): boolean =>
  completed.has(requestConfig);

/** Adds the tables' state to a request that is open. Resolves with its new body, if it has one. */
export async function completeLate(info: ResponseInfo): Promise<string | undefined> {
  const { xhr, requestConfig: config, pathInfo, etc } = info;
  const request = requestOf(config, etc);
  if (isEarly(request)) await settled();
  const isUnsent = xhr.readyState === xhr.OPENED;
  if (!isUnsent || !(config.useUrlParams || config.headers['Content-Type'] === URL_ENCODED))
    return undefined;

  const values = new URLSearchParams(
    [...config.formData].map(([name, value]) => [name, value as string]),
  );
  const url = pathInfo.finalRequestPath;
  pathInfo.finalRequestPath = config.useUrlParams
    ? completeUrl(request, url)
    : complete(request, { url, values });
  if (pathInfo.finalRequestPath !== url) {
    // Opening it again drops its headers.
    xhr.open(config.verb.toUpperCase(), pathInfo.finalRequestPath);
    for (const [name, value] of Object.entries(config.headers)) {
      if (value != null)
        xhr.setRequestHeader(name, /[^\0-\xff]/.test(value) ? encodeURIComponent(value) : value);
    }
  }
  return !config.useUrlParams && `${request.added}` ? `${values}` : undefined;
}

export function followSwaps2(): void {
  /** An out-of-band swap does not say which answer it is part of. */
  let latest: [request: SwapRequest, finalUrl: string | undefined] | undefined;

  function beforeSwap({ detail }: CustomEvent<ResponseInfo>): void {
    const { xhr, requestConfig, pathInfo, etc, target, swapOverride, shouldSwap } = detail;
    const request = requestOf(requestConfig, etc);
    const asked = new URL(pathInfo.finalRequestPath, document.baseURI).href.split('#')[0];
    const finalUrl = xhr.responseURL === asked ? undefined : xhr.responseURL;
    latest = [request, finalUrl];
    if (!shouldSwap || !isContent(xhr.status)) return;
    if (replacesTarget(swapOf(request.source, swapOverride)))
      tellSwapping(request, target, finalUrl);
  }

  on<{ elt: Element; etc?: ScriptOptions }>('htmx:confirm', ({ detail }) =>
    scriptOptions.set(detail.elt, detail.etc),
  );
  on('htmx:configRequest', configure, onDocument);
  on('htmx:beforeSwap', beforeSwap, onLast);
  on<{ target: Element }>(
    'htmx:oobBeforeSwap',
    ({ detail }) => latest && tellSwapping(latest[0], detail.target, latest[1]),
    onLast,
  );
  on<ResponseInfo>('htmx:afterSettle', ({ detail }) =>
    tell('swapped', requests.get(detail.requestConfig)),
  );
  for (const type of ['htmx:responseError', 'htmx:sendError', 'htmx:timeout']) {
    on<ResponseInfo>(type, ({ detail }) => tell('failed', requests.get(detail.requestConfig)));
  }
}
