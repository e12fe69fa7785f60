import { parentOf } from '../../../core/built-in.ts';
import { instances } from '../../../core/instances.ts';
import { parseJson } from '../../../core/options.ts';
import { recall } from './keep.ts';
import { isRecord } from './paths.ts';
import { reactive, type Data } from './reactive.ts';

/** What an element sees: the values of its own layer, and behind them those of the outer ones. */
export interface State {
  /** The values of the nearest scope or list row. */
  own: Data;
  /** The object that has this name, or that gets it when it is first written. */
  holderOf(name: string): Data;
  /** All of it as one object, for scripts. */
  data: Data;
}

/** What a scope keeps through a snapshot. */
export interface Store {
  values: Data;
  /** The server's start values as JSON, to tell which of them a morph changed. */
  started: string;
}

export const SCOPE_MARKER = 'bx-scope-id';

const values = reactive<Data>({});
const page: State = { own: values, holderOf: () => values, data: values };

export const layers = new WeakMap<Element, State>();
export const stores = new WeakMap<Element, Store>();

export function stateOf(element: Element | null): State {
  for (; element; element = parentOf(element)) {
    // Bindings may connect while the tag's own code still loads, and must not start outside it.
    if (element.localName === 'gx-scope' && !stores.has(element)) {
      openScope(element, parseJson(element.getAttribute('scope')!));
    }
    const state = layers.get(element);
    if (state) return state;
  }
  return page;
}

export const createState = (own: Data, holderOf: State['holderOf']): State => ({
  own,
  holderOf,
  data: new Proxy(own, {
    get: (_, name: string) => holderOf(name)[name],
    set: (_, name: string, value) => Reflect.set(holderOf(name), name, value),
    has: (_, name: string) => name in holderOf(name),
  }),
});

/** Gives the element a scope unless it has one, and takes in the start values that are new. */
export function openScope(element: Element, given: unknown): void {
  const start = isRecord(given) ? given : {};
  const started = JSON.stringify(start);
  let store = stores.get(element);
  if (!store) {
    store = recall<Store>(element, SCOPE_MARKER) ?? { values: reactive({ ...start }), started };
    const own = store.values;
    const row = layers.get(element);
    const holderOf = (name: string): Data => {
      if (name in own) return own;
      const outer = (row ?? stateOf(parentOf(element))).holderOf(name);
      return name in outer ? outer : own;
    };
    stores.set(element, store);
    layers.set(element, createState(own, holderOf));
    if (started === store.started) return;
  }
  const before = JSON.parse(store.started) as Data;
  store.started = started;
  for (const name in start) {
    const isNew = !(name in before) || JSON.stringify(start[name]) !== JSON.stringify(before[name]);
    if (isNew && name !== '__proto__') store.values[name] = start[name];
  }
}

export const refresh = (element: Element): void =>
  instances.get(element)?.forEach(({ scope }) => scope?.requestUpdate());

/** Has the bindings within the element look for their state again. */
export function rebind(element: Element): void {
  refresh(element);
  element.querySelectorAll('*').forEach(refresh);
}
