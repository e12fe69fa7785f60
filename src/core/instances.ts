import type { Behavior } from './behavior.ts';
import { isCircuitOpen, recordFailure, recordSuccess } from './breaker.ts';
import { parentNodeOf } from './built-in.ts';
import { authored, observe } from './observer.ts';
import type { RawConfig, Schema } from './options.ts';
import { resolve } from './resolve.ts';
import { Scope, watchers } from './scope.ts';
import { shared } from './shared.ts';
import { useStyles } from './styles.ts';

/** Who asks for a behavior: a module's prefix, a `gx-*` element, or another behavior's scope. */
type Claimant = string | object;

interface Claim {
  by: Claimant;
  raw: RawConfig;
}

/** One behavior on one element. It runs while anyone claims it, on their merged options. */
export interface Instance {
  behavior: Behavior;
  element: HTMLElement;
  claims: Claim[];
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

export const claimOf = ({ claims }: Instance, claimant: Claimant): Claim | undefined =>
  claims.find(({ by }) => by === claimant);

/** Makes `behaviors` the whole list of what the claimant wants on the element. */
export function claim(
  element: Element,
  by: Claimant,
  behaviors: readonly Behavior[],
  raw: RawConfig = {},
): void {
  instances.get(element)?.forEach((instance) => {
    const wanted = behaviors.some(({ name }) => name === instance.behavior.name);
    if (wanted || !claimOf(instance, by)) return;
    instance.claims = instance.claims.filter((other) => other.by !== by);
    if (instance.claims.length) configure(instance);
    else remove(instance);
  });
  for (let at = 0; at < behaviors.length; at++) {
    configure(claimed(element as HTMLElement, behaviors[at]!, { by, raw }));
  }
}

function claimed(element: HTMLElement, behavior: Behavior, claim: Claim): Instance {
  const list = instances.get(element);
  let instance = list?.find((other) => other.behavior.name === behavior.name);
  if (instance) {
    const former = claimOf(instance, claim.by);
    if (former) former.raw = claim.raw;
    else instance.claims.push(claim);
  } else {
    instance = { behavior, element, claims: [claim] };
    instances.set(element, list ? [...list, instance] : [instance]);
  }
  return instance;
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
function configure(instance: Instance): void {
  const { behavior, element, claims } = instance;
  const { prefix } = behavior;
  let host: HTMLElement | undefined;
  let raw: RawConfig | undefined;
  for (let at = 0; at < claims.length; at++) {
    const { by, raw: own } = claims[at]!;
    raw = raw ? { ...raw, ...own } : own;
    if (by instanceof HTMLElement) host = by;
  }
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
    authored(scope, () => connect(instance, scope), behavior.quiet && !isWatchedByOthers(element));
    recordSuccess(prefix);
  } catch (error) {
    disconnect(instance);
    recordFailure(prefix, error, element);
  }
}

function connect(instance: Instance, scope: Scope): void {
  instance.api = instance.behavior.connect(scope);
  scope.draw?.([]);
}

const isDeep = ({ behavior }: Instance): boolean => !behavior.shallow;

/** Whether a change within the element concerns any scope but the one that it has. */
export function isWatchedByOthers(element: Element): boolean {
  for (let node: Node | null = element; node; node = parentNodeOf(node)) {
    const list = instances.get(node as Element);
    if ((node === element ? list?.[1] : list?.some(isDeep)) || watchers.get(node)?.size)
      return true;
  }
  return false;
}
