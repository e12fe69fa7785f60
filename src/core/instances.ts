import type { Behavior } from './behavior.ts';
import { isCircuitOpen, recordFailure, recordSuccess } from './breaker.ts';
import { authored, observe } from './observer.ts';
import type { RawConfig, Schema } from './options.ts';
import { resolve } from './resolve.ts';
import { Scope, watchers } from './scope.ts';
import { shared } from './shared.ts';
import { useStyles } from './styles.ts';

/** Who asks for a behavior: a module's prefix, a `gx-*` element, or another behavior's scope. */
type Claimant = string | object;

/** One behavior on one element. It runs while anyone claims it, on their merged options. */
interface Instance {
  behavior: Behavior;
  element: HTMLElement;
  claims: Map<Claimant, RawConfig>;
  /** The options that the page gave, without defaults. */
  given?: Record<string, unknown>;
  scope?: Scope;
  api?: unknown;
}

/** An element is listed until its last instance is removed. A list is replaced, never changed. */
export const instances = shared('instances', () => new Map<Element, Instance[]>());

/** The methods of a behavior that is connected to the element. */
export function apiOf<S extends Schema, Api>(
  element: Element,
  { name }: Behavior<S, Api>,
): Api | undefined {
  return instances.get(element)?.find(({ behavior }) => behavior.name === name)?.api as Api;
}

/** Makes `behaviors` the whole list of what the claimant wants on the element. */
export function claim(
  element: Element,
  claimant: Claimant,
  behaviors: readonly Behavior[],
  raw: RawConfig = {},
): void {
  instances.get(element)?.forEach((instance) => {
    const wanted = behaviors.some(({ name }) => name === instance.behavior.name);
    if (wanted || !instance.claims.delete(claimant)) return;
    if (instance.claims.size) configure(instance);
    else remove(instance);
  });
  behaviors.forEach((behavior) => {
    const list = instances.get(element);
    let instance = list?.find((other) => other.behavior.name === behavior.name);
    if (!instance) {
      instance = { behavior, element: element as HTMLElement, claims: new Map() };
      instances.set(element, list ? [...list, instance] : [instance]);
    }
    instance.claims.set(claimant, raw);
    configure(instance);
  });
}

export function remove(instance: Instance): void {
  const { element } = instance;
  const others = instances.get(element)?.filter((other) => other !== instance);
  if (others?.length) instances.set(element, others);
  else instances.delete(element);
  disconnect(instance);
}

function disconnect(instance: Instance): void {
  const { scope } = instance;
  instance.scope = instance.api = undefined;
  scope?.dispose();
}

/** Connects the instance, or hands it its new options. */
export function configure(instance: Instance): void {
  const { behavior, element, claims } = instance;
  const { prefix } = behavior;
  let host: HTMLElement | undefined;
  let raw: RawConfig | undefined;
  claims.forEach((config, claimant) => {
    raw = raw ? { ...raw, ...config } : config;
    if (claimant instanceof HTMLElement) host = claimant;
  });
  try {
    const { given, options } = resolve(behavior, raw!, host);
    instance.given = given;
    if (instance.scope?.draw) return Object.assign(instance.scope, { options, host }).update();

    disconnect(instance);
    if (isCircuitOpen(prefix)) return;
    observe();
    behavior.styles?.forEach(useStyles);
    const scope = (instance.scope = new Scope(behavior, element));
    scope.options = options;
    scope.host = host;
    const connect = (): void => {
      instance.api = behavior.connect(scope);
      scope.draw?.([]);
    };
    authored(scope, connect, behavior.quiet && !isWatchedByOthers(element));
    recordSuccess(prefix);
  } catch (error) {
    disconnect(instance);
    recordFailure(prefix, error, element);
  }
}

/** Whether a change within the element concerns any scope but the one that it has. */
export function isWatchedByOthers(element: Element): boolean {
  for (let node: Node | null = element; node; node = node.parentNode) {
    const list = instances.get(node as Element);
    const isDeep = node === element ? list?.[1] : list?.some(({ behavior }) => !behavior.shallow);
    if (isDeep || watchers.get(node)?.length) return true;
  }
  return false;
}
