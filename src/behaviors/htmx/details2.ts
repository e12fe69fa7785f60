// What htmx 2 puts in the details of its events.

export interface Trigger {
  elt: Element;
  verb: string;
  triggeringEvent?: Event | null;
}

/** The detail of `htmx:confirm`, which htmx 2 fires for every request. */
export interface Confirmation extends Trigger {
  question?: string | null;
  issueRequest(isConfirmed: boolean): void;
}

/** What `htmx.ajax` was given. */
export interface ScriptOptions {
  swapOverride?: string;
  push?: string | boolean;
}

export interface RequestConfig extends Trigger {
  path: string;
  formData: FormData;
  headers: Record<string, string | null | undefined>;
  target: Element;
  boosted?: boolean;
  useUrlParams: boolean;
}

export interface ResponseInfo {
  xhr: XMLHttpRequest;
  requestConfig: RequestConfig;
  pathInfo: { finalRequestPath: string };
  etc?: ScriptOptions;
  target: Element;
  swapOverride?: string;
  shouldSwap: boolean;
}
