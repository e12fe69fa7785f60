import { service } from '../../core/contracts/services.ts';
import { parseJson } from '../../core/options.ts';
import { createDisplay, type DisplayHooks } from './display.ts';
import { asText, decode, isNamedIn, isObject, valueAt, type Message } from './message.ts';
import type { MessageScope } from './options.ts';
import type { Listener, Source, Status } from './source.ts';

declare global {
  interface GlobalEventHandlersEventMap {
    /** A message that the element takes has arrived. Cancel it to ignore the message. */
    'rx:message': CustomEvent<{ event: string; data: unknown; id?: string }>;
    /** `data-rx-status` changed. */
    'rx:status': CustomEvent<{ status: Status }>;
    /** The connection is back, and messages may have been missed. */
    'rx:reconnect': CustomEvent<null>;
  }
}

const STATUS = 'data-rx-status';
const PROGRESS = 'data-rx-progress';
const BATCH_MS = 16;
const MAX_BATCH = 1000;

/** How far the element has got with a source, which a snapshot needs in order to go on from there. */
interface Progress {
  name?: string;
  id?: string;
  isSpent?: boolean;
}

interface Hooks extends DisplayHooks {
  /** The option that names the source. */
  option: string;
  /** Sees every message, whatever its name. */
  overhear?: (message: Message) => void;
}

/** An element's end of any transport: picks its messages, acts on them in batches, shows the status. */
export function createReceiver<S extends Source>(scope: MessageScope, hooks: Hooks) {
  const { element } = scope;
  const display = createDisplay(scope, hooks);
  const batch: unknown[] = [];
  let progress = (parseJson(element.getAttribute(PROGRESS) ?? '') ?? {}) as Progress;
  let source: S | undefined;
  let tuning: string | undefined;
  let shownStatus: Status | undefined;
  let cancelFlush: (() => void) | undefined;

  function take(message: Message): void {
    const { on, close, field } = scope.options;
    const { event, data, id } = message;
    const isLast = isNamedIn(close, message);
    hooks.overhear?.(message);
    const isWanted = isNamedIn(on || 'message', message) && !(isLast && on === '*');
    if (isWanted && scope.emit('rx:message', { event, data, id }, { cancelable: true })) {
      const value = field ? valueAt(decode(data), field) : data;
      if (value !== undefined || data === undefined) batch.push(value);
      else scope.report('field', `no JSON field "${field}" in ${asText(data).slice(0, 60)}`);
    }
    if (isLast) {
      source?.finish?.();
      stop();
    } else if (batch.length >= MAX_BATCH) scope.update();
    // A hidden tab runs its timers late, or not at all.
    else if (document.hidden) scope.requestUpdate();
    else if (batch.length) cancelFlush ??= scope.timeout(() => scope.update(), BATCH_MS);
  }

  const listener: Listener = {
    message: (message) => scope.guard(() => take(message)),
    changed: () => scope.update(),
    problem: (cause) => scope.report(hooks.option, cause),
  };

  function follow(next?: () => S | undefined): void {
    source?.leave(listener);
    source = next?.();
    source?.join(listener);
  }

  function stop(): void {
    progress = { ...progress, id: source?.lastId, isSpent: true };
    follow();
    scope.update();
  }

  function mergeState(values: unknown[], path: string): void {
    const usable = values.filter((value) => value !== undefined && (path || isObject(value)));
    if (usable.length < values.length) scope.report('state', 'a message has no JSON to merge');
    service('bx').then(
      (bx) =>
        usable.forEach((value) => scope.guard(() => bx.merge(element, value, path || undefined))),
      // The loader has reported it.
      () => 0,
    );
  }

  const currentStatus = (): Status => source?.status ?? 'closed';

  function announceStatus(): void {
    const status = currentStatus();
    const previous = shownStatus;
    shownStatus = status;
    if (status !== previous) scope.emit('rx:status', { status });
    if (status === 'open' && previous === 'reconnecting') scope.emit('rx:reconnect');
  }

  scope.cleanup(() => follow());

  return {
    display,
    follow,
    source: () => source,
    close: stop,

    open: (): void => {
      if (source && !source.isOver) return;
      progress.isSpent = false;
      tuning = undefined;
      scope.update();
    },

    /** Follows what `connect` gives, anew when the name or the settings change. */
    tune(name: string, settings: unknown, connect: (lastId: string) => S | undefined): void {
      const next = JSON.stringify([name, settings]);
      if (next === tuning) return;
      tuning = next;
      if (progress.name !== name) progress = { name };
      else if (source) progress.id = source.lastId;
      follow(() => (progress.isSpent ? undefined : connect(progress.id ?? '')));
    },

    render(records: MutationRecord[]): void {
      const { state, trigger, field } = scope.options;
      const values = batch.splice(0);
      cancelFlush?.();
      cancelFlush = undefined;
      if (source) progress = { ...progress, id: source.lastId, isSpent: source.isSpent };
      const saved = progress.id || progress.isSpent ? JSON.stringify(progress) : null;
      scope.attr(element, PROGRESS, saved, 'persist');
      scope.attr(element, STATUS, currentStatus());

      // Only a morph takes the status away.
      const wasMorphed = records.some(
        (record) => record.attributeName === STATUS && record.target === element,
      );
      display.show(
        values.filter((value) => value !== undefined),
        records,
        wasMorphed,
      );
      const decoded = (): unknown[] => (field ? values : values.map(decode));
      if (state !== undefined && values.length) mergeState(decoded(), state);
      if (trigger) for (const value of decoded()) scope.emit(trigger, value);
      announceStatus();
    },
  };
}
