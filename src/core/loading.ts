import type { Module } from './behavior.ts';
import { EnhancementError, report, ValidationError } from './errors.ts';
import { shared } from './shared.ts';

export type Loader<T = unknown> = () => Promise<T>;

export const modules = shared('modules', () => new Map<string, Module>());

/** By module prefix; `elements` is the one for tags. Each module registers itself as it runs. */
export const loaders = shared('loaders', () => new Map<string, Loader>());

const loads = shared('loads', () => new WeakMap<Loader, Promise<unknown>>());
const pending = shared('pending', () => new Set<Promise<unknown>>());

/** Runs a loader once. A failure is reported and forgotten, so that the next need tries again. */
export function loadOnce<T>(loader: Loader<T>, module: string): Promise<T> {
  let load = loads.get(loader) as Promise<T> | undefined;
  if (!load) {
    load = loader().catch((error: unknown) => {
      loads.delete(loader);
      // One load may wait on another, which has then reported already.
      throw error instanceof EnhancementError ? error : report(error, { module });
    });
    loads.set(loader, load);
    track(load);
  }
  return load;
}

/** Holds back `genx:ready` until the work is done. Its failure is the caller's to report. */
export function track(work: Promise<unknown>): void {
  const done = (): unknown => pending.delete(tracked);
  const tracked = work.then(done, done);
  pending.add(tracked);
}

export async function load(prefix: string): Promise<void> {
  if (modules.has(prefix)) return;
  const loader = loaders.get(prefix);
  if (!loader) throw new ValidationError('unknown module ' + prefix);
  await loadOnce(loader, prefix);
}

/** Resolves when nothing is loading, including what earlier loads turned out to need. */
export async function settled(): Promise<void> {
  do await Promise.all(pending);
  while (pending.size);
}
