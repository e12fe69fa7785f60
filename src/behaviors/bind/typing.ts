import type { Scope } from '../../core/scope.ts';
import { flush } from './state/reactive.ts';

interface Times {
  debounce: number;
  throttle: number;
}

const waiting = new Set<Typing>();

/** Ends every debounce, and brings computed fields up to date, before a form is read. */
export function commitTyping(): void {
  waiting.forEach((typing) => typing.commit());
  flush();
}

/** Holds back what is typed into one field, for its debounce or throttle. */
export class Typing {
  /** What has yet to reach the state. */
  pending: { value: unknown } | undefined;
  private cancel: (() => void) | undefined;
  private committedAt = 0;
  private readonly scope: Scope;
  private readonly enter: (value: unknown) => void;

  constructor(scope: Scope, enter: (value: unknown) => void) {
    this.scope = scope;
    this.enter = enter;
    scope.cleanup(() => waiting.delete(this));
  }

  take(value: unknown, { debounce, throttle }: Times): void {
    if (!this.pending && debounce) this.committedAt = Date.now();
    this.cancel?.();
    this.pending = { value };
    waiting.add(this);
    const untilDue = throttle ? this.committedAt + throttle - Date.now() : debounce;
    const delay = Math.min(debounce || Infinity, untilDue);
    if (delay > 0) this.cancel = this.scope.timeout(() => this.commit(), delay);
    else this.commit();
  }

  /** Hands what was typed to the state now. */
  commit(): void {
    const { pending } = this;
    if (!pending) return;
    this.drop();
    this.committedAt = Date.now();
    this.enter(pending.value);
  }

  drop(): void {
    this.cancel?.();
    this.pending = undefined;
    waiting.delete(this);
  }
}
