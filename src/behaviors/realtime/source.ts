import type { Message } from './message.ts';

export type Status = 'connecting' | 'open' | 'reconnecting' | 'closed' | 'failed';

export interface Listener {
  message(message: Message): void;
  /** The status, or anything else that the source shows, is new. */
  changed(): void;
  problem(cause: string): void;
}

const LONGEST_BACKOFF_MS = 30_000;
/** A longer delay overflows a timer, which then fires at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Doubles with each failure. Jitter only adds, so that a server's own `retry` is a minimum. */
export function backoff(first: number, failures: number): number {
  const doubled = Math.min(Math.max(first, 10) * 2 ** failures, LONGEST_BACKOFF_MS);
  return Math.min(Math.max(first, doubled) * (1 + Math.random() / 3), LONGEST_TIMER_MS);
}

/** Whether an HTTP error may pass by itself. */
export const isPassing = (status: number): boolean =>
  status >= 500 || status === 408 || status === 429;

/** Where messages come from, shared by its listeners and released with the last of them. */
export abstract class Source {
  status: Status = 'connecting';
  /** It has had its run: a restored copy of the page must not start it again. */
  isSpent = false;
  lastId = '';
  protected listeners = new Set<Listener>();

  get isOver(): boolean {
    return this.status === 'closed' || this.status === 'failed';
  }

  protected abstract release(): void;

  /** A listener saw the event that ends the stream. */
  finish?(): void;

  join(listener: Listener): void {
    this.listeners.add(listener);
  }

  leave(listener: Listener): void {
    if (this.listeners.delete(listener) && !this.listeners.size) this.release();
  }

  deliver(message: Message): void {
    this.lastId = message.id ?? this.lastId;
    for (const listener of [...this.listeners]) listener.message(message);
  }

  report(cause: string): void {
    for (const listener of [...this.listeners]) listener.problem(cause);
  }

  protected notify(): void {
    for (const listener of [...this.listeners]) listener.changed();
  }

  protected setStatus(status: Status): void {
    if (status === this.status) return;
    this.status = status;
    this.notify();
  }
}
