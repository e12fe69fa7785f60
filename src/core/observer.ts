import { shared } from './shared.ts';

/** Mutations, and the scope that made them (undefined when it was the page). */
export type Batch = [records: MutationRecord[], author: object | undefined];

/** A mutation as a render receives it. Without an author, it was the page that made it. */
export type Change = MutationRecord & { author?: object };

interface Watch {
  observer?: MutationObserver;
  init?: MutationObserverInit;
  author?: object;
  batches: Batch[];
  scheduled?: boolean;
  paused?: boolean;
  inBulk?: boolean;
  process?: () => void;
}

const watch = shared<Watch>('observer', () => ({ batches: [] }));

/** Asks for `process` to run in a microtask, which is before the next paint. */
export function schedule(): void {
  if (watch.scheduled) return;
  watch.scheduled = true;
  queueMicrotask(() => {
    try {
      watch.process?.();
    } finally {
      watch.scheduled = false;
    }
  });
}

function collect(records = !watch.paused && watch.observer?.takeRecords()): void {
  if (!records || !records.length) return;
  watch.batches.push([records, watch.author]);
  schedule();
}

export function takeBatches(): Batch[] {
  collect();
  return watch.batches.splice(0);
}

export function startObserver(process: () => void, enabled: boolean): void {
  watch.process = process;
  if (enabled) watch.observer = new MutationObserver(collect);
}

/**
 * With a list, only those attributes are watched: a page on which nothing has connected pays
 * nothing for its other attribute and text changes.
 */
export function observe(attributeFilter?: string[]): void {
  if (watch.init?.characterData) return;
  const characterData = !attributeFilter;
  watch.init = { subtree: true, childList: true, attributes: true, characterData, attributeFilter };
  if (!watch.paused) watch.observer?.observe(document, watch.init);
}

function setPaused(paused = false): void {
  if (paused === !!watch.paused) return;
  collect();
  watch.paused = paused;
  if (paused) watch.observer?.disconnect();
  else if (watch.init) watch.observer?.observe(document, watch.init);
}

/**
 * Credits the mutations made by `work` to `author`, which is then not told of them.
 * Quiet work, which nobody needs to hear of, goes unobserved while many elements are upgraded.
 */
export function authored<T>(author: object | undefined, work: () => T, isQuiet?: boolean): T {
  const outer = watch.author;
  if (watch.inBulk) setPaused(isQuiet);
  collect();
  watch.author = author;
  try {
    return work();
  } finally {
    collect();
    watch.author = outer;
  }
}

function restoring<T>(change: () => void, work: () => T): T {
  const { paused, inBulk } = watch;
  change();
  try {
    return work();
  } finally {
    watch.inBulk = inBulk;
    setPaused(paused);
  }
}

/** Lets a run of quiet work share one pause of the observer. */
export const inBulk = (work: () => void): void => restoring(() => (watch.inBulk = true), work);

/** For bulk writes that concern no behavior, such as hiding or reordering thousands of rows. */
export const unobserved = <T>(work: () => T): T => restoring(() => setPaused(true), work);
