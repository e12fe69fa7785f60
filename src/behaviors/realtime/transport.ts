import type { Message } from './message.ts';

/** What to connect to, and how. */
export interface Endpoint {
  url: string;
  transport: 'sse' | 'ws' | 'poll';
  method: string;
  headers?: Record<string, string>;
  credentials?: RequestCredentials;
  body?: string | URLSearchParams | FormData;
  /** Asked for once, and never again by itself. */
  isOnce: boolean;
  retry: number;
  interval: number;
  heartbeat?: number;
  ping: string;
  maxSize: number;
  /** Given the JSON of a 422 answer. Returns whether it has been shown to the user. */
  onInvalid?: (answer: unknown) => boolean;
}

/** One attempt to connect, as a transport sees it. */
export interface Link {
  endpoint: Endpoint;
  signal: AbortSignal;
  lastId: () => string;
  /** A socket hands over the means to send. */
  opened: (send?: (text: string) => boolean) => void;
  /** Any sign of life. */
  heard: () => void;
  deliver: (message: Message) => void;
  setId: (id: string) => void;
  setRetry: (ms: number) => void;
  tooLarge: () => void;
}

/** How an attempt ended: for good, at the end of a response, by accident, or with a refusal. */
export interface Outcome {
  kind: 'closed' | 'ended' | 'dropped' | 'failed';
  cause?: string;
  /** The least time that the server asked us to stay away. */
  waitMs?: number;
}

/** A rejection counts as a drop. */
export type Transport = (link: Link) => Promise<Outcome>;
