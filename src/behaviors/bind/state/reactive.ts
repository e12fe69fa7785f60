import { report } from '../../../core/errors.ts';
import { inBulk } from '../../../core/observer.ts';

export type Data = Record<string, unknown>;

/** Work that runs again when a value that it read changes. */
export interface Watcher {
  run(): void;
  sources: Set<Watcher>[];
}

/** Functions that keep changing each other's input must not hang the page. */
const MAX_ROUNDS = 1000;
/** Stands for the list of an object's keys. */
const KEYS = Symbol();
/** Stands for all the items of an array. */
const ITEMS = Symbol();

const proxies = new WeakMap<object, object>();
const targets = new WeakMap<object, object>();
/** By array, a copy that stands until it changes. */
const copies = new WeakMap<object, readonly unknown[]>();
const readers = new WeakMap<object, Map<PropertyKey, Set<Watcher>>>();
const queue = new Set<Watcher>();
let active: Watcher | undefined;

/** A plain object or an array. A date, a file or a class instance would break behind a proxy. */
export const isData = (value: unknown): value is Data =>
  Array.isArray(value) ||
  (!!value && Object.getPrototypeOf(value) === Object.prototype && value !== Math);

/** The watchers of one property of a reactive object. The set also identifies that property. */
export function readersOf(holder: object, key: PropertyKey): Set<Watcher> {
  const byKey = readers.get(holder)!;
  let watchers = byKey.get(key);
  if (!watchers) byKey.set(key, (watchers = new Set()));
  return watchers;
}

function track(target: object, key: PropertyKey): void {
  const watchers = active && readersOf(target, key);
  if (!watchers || watchers.has(active!)) return;
  watchers.add(active!);
  // Most read one value, and a first `push` would make room for sixteen more.
  if (active!.sources.length) active!.sources.push(watchers);
  else active!.sources = [watchers];
}

/** Has a watcher run after those that are waiting already. */
export function enqueue(watcher: Watcher): void {
  if (!queue.size) queueMicrotask(flush);
  queue.add(watcher);
}

function wake(watchers?: Set<Watcher>): void {
  watchers?.forEach((watcher) => {
    if (watcher !== active) enqueue(watcher);
  });
}

/** Whether an object has a key is watched apart from its value, which changes far more often. */
const presenceOf = (target: object, key: PropertyKey): PropertyKey =>
  typeof key === 'string' && !Array.isArray(target) ? `has ${key}` : key;

function noteChange(target: object): void {
  if (copies.delete(target)) wake(readers.get(target)!.get(ITEMS));
}

const handler: ProxyHandler<Record<PropertyKey, unknown>> = {
  get(target, key, receiver) {
    track(target, key);
    return reactive(Reflect.get(target, key, receiver));
  },
  has(target, key) {
    track(target, presenceOf(target, key));
    return key in target;
  },
  ownKeys(target) {
    track(target, KEYS);
    return Reflect.ownKeys(target);
  },
  set(target, key, value) {
    const byKey = readers.get(target)!;
    const isNew = !(key in target);
    const old = reactive(target[key]);
    target[key] = value;
    if (isNew || !Object.is(old, reactive(value))) wake(byKey.get(key));
    if (isNew) [KEYS, 'length', presenceOf(target, key)].forEach((other) => wake(byKey.get(other)));
    noteChange(target);
    // A shorter array has lost items without a delete.
    if (key === 'length' && value < old!) byKey.forEach(wake);
    return true;
  },
  deleteProperty(target, key) {
    [key, KEYS, presenceOf(target, key)].forEach((other) => wake(readers.get(target)!.get(other)));
    noteChange(target);
    return delete target[key];
  },
};

/** A view of the value that knows who reads it, all the way down. */
export function reactive<T>(value: T): T {
  if (typeof value !== 'object') return value;
  let proxy = proxies.get(value!);
  if (!proxy && isData(value) && !Object.isFrozen(value)) {
    const byKey = new Map<PropertyKey, Set<Watcher>>();
    proxy = new Proxy(value, handler);
    proxies.set(value, proxy).set(proxy, proxy);
    if (Array.isArray(value)) targets.set(proxy, value);
    readers.set(value, byKey).set(proxy, byKey);
  }
  return (proxy as T) ?? value;
}

/** A list read as one value: the same plain array for as long as the list does not change. */
export function itemsOf(list: readonly unknown[]): readonly unknown[] {
  const target = targets.get(list) as unknown[] | undefined;
  if (!target) return list;
  track(target, ITEMS);
  if (!copies.has(target)) copies.set(target, [...target]);
  return copies.get(target)!;
}

export function forget(watcher: Watcher): void {
  queue.delete(watcher);
  while (watcher.sources.length) watcher.sources.pop()!.delete(watcher);
}

/** Makes what `work` reads the whole list of what the watcher waits for. */
export function tracking<T>(watcher: Watcher, work: () => T): T {
  const outer = active;
  forget(watcher);
  active = watcher;
  try {
    return work();
  } finally {
    active = outer;
  }
}

/** Runs `work` without making what it reads something to wait for. */
export function untracked<T>(work: () => T): T {
  const outer = active;
  active = undefined;
  try {
    return work();
  } finally {
    active = outer;
  }
}

/** Brings the page up to date now, instead of in a microtask. */
export function flush(): void {
  for (let round = 0; queue.size; round++) {
    if (round > MAX_ROUNDS) {
      queue.clear();
      report('cycle: values keep changing each other', { module: 'bx' });
    }
    inBulk(() => [...queue].forEach((watcher) => queue.delete(watcher) && watcher.run()));
  }
}
