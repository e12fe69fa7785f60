import { isData, type Data } from './reactive.ts';
import type { State } from './state.ts';

/** A name in the state, then the keys that lead on from it. */
export type Path = string[];

export function safeKey(key: unknown): string {
  const name = String(key);
  if (/^(constructor|prototype|__proto__)$/.test(name)) throw Error(`"${name}" is out of reach`);
  return name;
}

/** Not by `instanceof`, which a frame's window and document would pass by. */
const isEventTarget = (value: unknown): value is EventTarget =>
  Object(value) === value && !isData(value) && 'dispatchEvent' in (value as object);

/** What to make for a path that goes on with this key. Any other number may be an id. */
export const holderFor = (key: string): Data => (key === '0' ? [] : {}) as Data;

/** One step along a path. No step leads to a built-in function, a window or the page's tree. */
export function member(holder: unknown, key: string): unknown {
  if (holder == null || typeof holder === 'function') return undefined;
  const value = (holder as Data)[key];
  const isOutside =
    typeof value === 'function'
      ? value === (Object.getPrototypeOf(holder) as Data | null)?.[key] || !isData(holder)
      : isEventTarget(value) && !(key === 'target' && 'tagName' in value);
  return isOutside ? undefined : value;
}

export const read = (state: State, path: Path): unknown =>
  path.reduce(member, state.holderOf(path[0]!));

/** What holds the last key of a path. */
export const readHolder = (state: State, path: Path): unknown =>
  path.slice(0, -1).reduce(member, state.holderOf(path[0]!));

/** The object and the key at which a path ends. Missing objects on the way are made. */
export function locate(state: State, path: Path): [holder: Data, key: string] {
  let key = path[0]!;
  let holder = state.holderOf(key);
  for (const nextKey of path.slice(1)) {
    if (member(holder, key) == null) holder[key] = holderFor(nextKey);
    const next = holder[key];
    if (!isData(next) || Object.isFrozen(next)) throw Error(`cannot write into "${key}"`);
    holder = next;
    key = nextKey;
  }
  return [holder, key];
}

export function write(state: State, path: Path, value: unknown): unknown {
  const [holder, key] = locate(state, path);
  return (holder[key] = value);
}

/** Plain objects are merged key by key; any other value replaces what was there. */
export function merge(state: State, path: Path, value: unknown): void {
  if (isRecord(value) && (!path.length || isRecord(read(state, path)))) {
    for (const key in value) merge(state, [...path, safeKey(key)], value[key]);
  } else if (path.length) write(state, path, value);
  else throw Error('only an object can be merged without a path');
}

export const isRecord = (value: unknown): value is Data => isData(value) && !Array.isArray(value);
