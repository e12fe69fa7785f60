import type { Behavior, LazyBehavior } from './behavior.ts';
import { recordFailure } from './breaker.ts';
import { ENTRY_ATTRIBUTES } from './entries.ts';
import { claim, instances, remove } from './instances.ts';
import { ORIGINALS, restoreCopy } from './ledger.ts';
import { load, loaders, loadOnce, modules, track, type Loader } from './loading.ts';
import { eachEntryClass, readConfig } from './notation.ts';
import { inBulk, observe } from './observer.ts';
import { PART, partOwners } from './scope.ts';
import { shared } from './shared.ts';

export const IGNORE = 'gx-ignore';

/** What the `elements` loader gives. */
export interface ElementCatalog {
  loadTag(tag: string): void;
  defineTag(tag: string, behavior: Behavior): void;
}

/** Module prefixes by entry attribute. */
export const entries = shared('entries', () => new Map<string, string>());
const fetched = shared('fetched', () => new WeakMap<LazyBehavior, Behavior>());
/** Elements by the module prefix or lazy behavior that they wait for. */
const waiting = shared('waiting', () => new Map<string | LazyBehavior, Set<Element>>());

export function addEntries(prefix: string, names: string[]): void {
  for (const name of [...names, 'opts']) entries.set(`${prefix}-${name}`, prefix);
}

for (const prefix in ENTRY_ATTRIBUTES) addEntries(prefix, ENTRY_ATTRIBUTES[prefix]!.split(' '));

export const observeEntries = (): void => observe([...entries.keys(), 'class', IGNORE]);

export const isIgnored = (element: Element): boolean => !!element.closest(`[${IGNORE}]`);

/** The modules that the element's markup asks for, or asked for before. */
function prefixesOf(element: Element, names: string[]): string[] {
  const prefixes: string[] = [];
  const add = (prefix: unknown): void => {
    if (typeof prefix === 'string' && !prefixes.includes(prefix)) prefixes.push(prefix);
  };
  for (let index = 0; index < names.length; index++) {
    const name = names[index]!;
    if (name === 'class') eachEntryClass(element, add);
    else add(entries.get(name) ?? entries.get(name.slice(0, name.indexOf(':') + 1)));
  }
  instances.get(element)?.forEach(({ claims }) => claims.forEach((_, claimant) => add(claimant)));
  return prefixes;
}

/** Upgrades a subtree, and returns the number of elements in it that use a module. */
export function scan(root: Element): number {
  const ignoring = isIgnored(root) || root.querySelector(`[${IGNORE}]`);
  const descendants = root.querySelectorAll('*');
  const found: { element: Element; prefixes: string[]; isTag: boolean }[] = [];

  // Copies are cleaned up before anything connects, so that a behavior sees the server's markup.
  for (let index = -1, count = descendants.length; index < count; index++) {
    const element = index < 0 ? root : descendants[index]!;
    const isTag = element.localName.startsWith('gx-');
    if (!isTag && !element.hasAttributes() && !(ignoring && instances.has(element))) continue;
    if (ignoring && isIgnored(element)) {
      instances.get(element)?.forEach(remove);
      continue;
    }
    const names = element.getAttributeNames();
    if (names.includes(PART) && !partOwners.has(element)) element.remove();
    if (names.includes(ORIGINALS)) restoreCopy(element);
    const prefixes = prefixesOf(element, names);
    if (prefixes.length || isTag) found.push({ element, prefixes, isTag });
  }
  inBulk(() =>
    found.forEach(({ element, prefixes, isTag }) => {
      if (isTag) upgradeTag(element);
      prefixes.forEach((prefix) => upgrade(element, prefix, true));
    }),
  );
  return found.length;
}

/** Follows a change of the element's own attributes. */
export function revisit(element: Element): void {
  const prefixes = prefixesOf(element, element.getAttributeNames());
  if (prefixes.length && !isIgnored(element))
    for (const prefix of prefixes) upgrade(element, prefix);
}

/** Disconnects what has left the page. Whatever was only moved is back in it by now. */
export function sweep(): void {
  instances.forEach((list, element) =>
    list.forEach((instance) => (element.isConnected ? instance.scope?.prune() : remove(instance))),
  );
}

/** Upgrades the elements that waited for something that has now loaded. */
export function resume(awaited: string | LazyBehavior, prefix: string): void {
  const elements = waiting.get(awaited);
  waiting.delete(awaited);
  const ignoring = document.querySelector(`[${IGNORE}]`);
  inBulk(() =>
    elements?.forEach(
      (element) => (ignoring && isIgnored(element)) || upgrade(element, prefix, true),
    ),
  );
}

function upgradeTag(element: Element & { requestUpdate?(): void }): void {
  const loader = loaders.get('elements') as Loader<ElementCatalog> | undefined;
  if (element.requestUpdate) element.requestUpdate();
  else if (loader)
    track(loadOnce(loader, 'elements').then((tags) => tags.loadTag(element.localName)));
}

/** `arrived` is set when the element is new here, and not just changed: that is worth a retry. */
function upgrade(element: Element, prefix: string, arrived?: boolean): void {
  if (!element.isConnected) return;
  const module = modules.get(prefix);
  if (!module) return waitFor(prefix, element, prefix, arrived);
  try {
    const raw = readConfig(element, module);
    const before = instances.get(element)?.find(({ claims }) => claims.has(prefix));
    // A behavior that does not render would be reconnected, and lose its state.
    const needless = !arrived || (before?.scope && !before.scope.draw);
    const previous = before?.claims.get(prefix);
    if (previous && needless && JSON.stringify(raw) === JSON.stringify(previous)) return;

    const behaviors: Behavior[] = [];
    for (const choice of module.select(raw, element)) {
      const behavior = typeof choice === 'function' ? fetched.get(choice) : choice;
      if (behavior) behaviors.push(behavior);
      else if (choice) waitFor(choice as LazyBehavior, element, prefix, arrived);
    }
    claim(element, prefix, behaviors, raw);
  } catch (error) {
    claim(element, prefix, []);
    recordFailure(prefix, error, element);
  }
}

/** What is being fetched right now, so that a thousand elements ask once. */
const requested = new Set<string | LazyBehavior>();

function waitFor(
  awaited: string | LazyBehavior,
  element: Element,
  prefix: string,
  arrived?: boolean,
): void {
  const elements = waiting.get(awaited) ?? new Set();
  if (elements.has(element) && !arrived) return;
  waiting.set(awaited, elements.add(element));
  if (requested.has(awaited)) return;
  requested.add(awaited);
  const request =
    typeof awaited === 'string'
      ? load(awaited)
      : loadOnce(awaited, prefix).then((behavior) => {
          fetched.set(awaited, behavior);
          resume(awaited, prefix);
        });
  track(
    request.finally(() => {
      requested.delete(awaited);
      // After a failure the elements wait on, so that a later success serves them too.
      elements.forEach((waiter) => waiter.isConnected || elements.delete(waiter));
    }),
  );
}
