// What htmx 4 puts in the details of its events.

/** What htmx 4 knows of one request. */
export interface Context {
  sourceElement: Element;
  sourceEvent?: Event;
  confirm?: string;
  target?: Element | string;
  swap?: string;
  push?: string | boolean;
  /** Once it is configured, the body is `URLSearchParams`, or null with the values in the URL. */
  request: { action: string; method: string; headers: Record<string, string>; body: FormData };
  fetch: typeof fetch;
  response?: { raw: Response };
  text: string;
}

/** One of the swaps that an answer leads to. */
interface Task {
  target?: Element | string;
  swapSpec?: string | { style: string };
}

export interface Detail {
  ctx: Context;
  tasks?: Task[];
  issueRequest(): void;
  dropRequest(): void;
}

export type Listener = (ctx: Context, event: CustomEvent<Detail>) => void;
