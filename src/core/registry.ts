import type { Behavior, LazyBehavior } from './behavior.ts';
import { recordFailure } from './breaker.ts';
import { builtIn } from './built-in.ts';
import { ENTRY_ATTRIBUTES } from './entries.ts';
import { claim, claimOf, instances, remove, type Instance } from './instances.ts';
import { ORIGINALS, restoreCopy } from './ledger.ts';
import { load, loaders, loadOnce, modules, track, type Loader } from './loading.ts';
import { eachEntryClass, readConfig } from './notation.ts';
import { inBulk, observe } from './observer.ts';
import type { RawConfig } from './options.ts';
import { droppedControls, PART, partOwners } from './scope.ts';
import { shared } from './shared.ts';

// What runs for every element loops by index, since iterators and closures cost a start dearly.

export const IGNORE = 'gx-ignore';

/** What the `elements` loader gives. */
interface ElementCatalog {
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

export const isIgnored = (element: Element): boolean =>
  !!builtIn(element, 'closest').call(element, `[${IGNORE}]`);

/** The modules that the element's markup asks for, or asked for before. */
function prefixesOf(element: Element, names: string[]): string[] {
  const prefixes: string[] = [];
  const add = (prefix: unknown): void => {
    if (typeof prefix === 'string' && !prefixes.includes(prefix)) prefixes.push(prefix);
  };
  for (let index = 0; index < names.length; index++) {
    const name = names[index]!;
    if (name === 'class') eachEntryClass(element, add);
    else if (name.includes('-'))
      add(entries.get(name) ?? entries.get(name.slice(0, name.indexOf(':') + 1)));
  }
  instances.get(element)?.forEach(({ claims }) => claims.forEach(({ by }) => add(by)));
  return prefixes;
}

/** Upgrades a subtree, and returns the number of elements in it that use a module. */
export function scan(root: Element): number {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT);
  const ready: [Element, prefix?: string][] = [];
  // Nodes are removed only after the walk, which would lose its place.
  const stale: Element[] = [];
  const ignored: Instance[] = [];
  let mayIgnore: boolean | undefined;
  let found = 0;

  for (let element = root; element; element = walker.nextNode() as Element) {
    // On a form, `localName` may be a field.
    const isTag = element.localName.startsWith?.('gx-');
    const running = instances.get(element);
    if (!isTag && !running && !element.hasAttributes()) continue;
    const names = element.getAttributeNames();
    const isCopy = names.includes(ORIGINALS);
    const isStale = names.includes(PART) && !partOwners.has(element);
    let prefixes = prefixesOf(element, names);
    if (!(isTag || running || isCopy || isStale || prefixes.length)) continue;

    mayIgnore ??= isIgnored(root) || !!root.querySelector(`[${IGNORE}]`);
    if (mayIgnore && isIgnored(element)) {
      if (running) ignored.push(...running);
      continue;
    }
    if (isStale) stale.push(element);
    else if (isCopy) {
      restoreCopy(element);
      prefixes = prefixesOf(element, names);
    }
    if (isTag) ready.push([element]);
    if (isTag || prefixes.length) found++;
    for (let at = 0; at < prefixes.length; at++) {
      const prefix = prefixes[at]!;
      if (modules.has(prefix)) ready.push([element, prefix]);
      // This only asks for the module, which then travels while the rest is scanned.
      else upgrade(element, prefix, true);
    }
  }
  // Copies are cleaned up before anything connects, so that a behavior sees the server's markup.
  stale.forEach(drop);
  ignored.forEach(remove);
  if (ready.length) {
    inBulk(() =>
      ready.forEach(([element, prefix]) =>
        prefix ? upgrade(element, prefix, true) : upgradeTag(element),
      ),
    );
  }
  return found;
}

function drop(part: Element): void {
  const isControl =
    part instanceof HTMLInputElement ||
    part instanceof HTMLTextAreaElement ||
    part instanceof HTMLSelectElement;
  if (isControl && part.parentNode) droppedControls.set(part.parentNode, part);
  part.remove();
}

/** Follows a change of the element's own attributes. */
export function revisit(element: Element): void {
  const prefixes = prefixesOf(element, element.getAttributeNames());
  if (prefixes.length && !isIgnored(element))
    for (const prefix of prefixes) upgrade(element, prefix);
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

/** Does nothing in a bundle that has brought no catalog. */
export function withCatalog(use: (catalog: ElementCatalog) => void): void {
  const loader = loaders.get('elements') as Loader<ElementCatalog> | undefined;
  if (loader) track(loadOnce(loader, 'elements').then(use));
}

function upgradeTag(element: Element & { requestUpdate?(): void }): void {
  if (element.requestUpdate) element.requestUpdate();
  else withCatalog((catalog) => catalog.loadTag(element.localName));
}

/** `arrived` is set when the element is new here, and not just changed: that is worth a retry. */
function upgrade(element: Element, prefix: string, arrived?: boolean): void {
  if (!element.isConnected) return;
  const module = modules.get(prefix);
  if (!module) return waitFor(prefix, element, prefix, arrived);
  try {
    const raw = readConfig(element, module);
    if (instances.has(element) && isCurrent(element, prefix, raw, arrived)) return;
    const choices = module.select(raw, element);
    let behaviors: Behavior[] = [];
    for (let at = 0; at < choices.length; at++) {
      const choice = choices[at]!;
      const behavior = typeof choice === 'function' ? fetched.get(choice) : choice;
      if (behavior) behaviors = behaviors.concat(behavior);
      else if (choice) waitFor(choice as LazyBehavior, element, prefix, arrived);
    }
    claim(element, prefix, behaviors, raw);
  } catch (error) {
    claim(element, prefix, []);
    recordFailure(prefix, error, element);
  }
}

/** Whether the element runs on this configuration already, and is best left alone. */
function isCurrent(element: Element, prefix: string, raw: RawConfig, arrived?: boolean): boolean {
  const instance = instances.get(element)!.find((each) => claimOf(each, prefix));
  // A behavior that does not render would be reconnected, and lose its state.
  const wouldReconnect = instance?.scope && !instance.scope.draw;
  if (!instance || (arrived && !wouldReconnect)) return false;
  return JSON.stringify(raw) === JSON.stringify(claimOf(instance, prefix)!.raw);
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
  if (!arrived && elements.has(element)) return;
  waiting.set(awaited, elements.add(element));
  if (!requested.has(awaited)) request(awaited, prefix, elements);
}

function request(awaited: string | LazyBehavior, prefix: string, elements: Set<Element>): void {
  requested.add(awaited);
  const loading =
    typeof awaited === 'string'
      ? load(awaited)
      : loadOnce(awaited, prefix).then((behavior) => {
          fetched.set(awaited, behavior);
          resume(awaited, prefix);
        });
  track(
    loading
      .finally(() => requested.delete(awaited))
      // The elements wait on, so that a later success serves them too.
      .catch(() => elements.forEach((waiter) => waiter.isConnected || elements.delete(waiter))),
  );
}
