import type { Scope } from '../core/scope.ts';
import { oncePerPage, type User } from './once-per-page.ts';

type Follower = User & Pick<Scope, 'requestUpdate'>;

interface Reference {
  found: Element | null;
  followers: Set<Follower>;
}

/** Takes a selector, or an id with or without its `#`, even one that a selector cannot spell. */
export function findReference(reference: string): Element | null {
  try {
    return (
      document.getElementById(reference.replace(/^#/, '')) ?? document.querySelector(reference)
    );
  } catch {
    return null;
  }
}

/** The elements that came, left or got another id. */
function* elementsIn(records: MutationRecord[]): Iterable<Element> {
  for (const { target, attributeName, addedNodes, removedNodes } of records) {
    if (attributeName === 'id') yield target as Element;
    for (const node of [...addedNodes, ...removedNodes]) {
      if (node instanceof Element) yield* [node, ...node.querySelectorAll('[id]')];
    }
  }
}

const useReferences = oncePerPage('references', (page) => {
  const references = new Map<string, Reference>();
  /** Those that any change may give another meaning, unlike an id. */
  const selectors = new Set<string>();
  /** The id that an element was found by, which it may have lost since. */
  const foundAs = new WeakMap<Element, string | null>();

  function check(text: string): void {
    const reference = references.get(text);
    if (!reference) return;
    const found = findReference(text);
    if (found === reference.found) return;
    note(text, reference, found);
    reference.followers.forEach((follower) => follower.requestUpdate());
  }

  function note(text: string, reference: Reference, found: Element | null): void {
    reference.found = found;
    if (found) foundAs.set(found, found.getAttribute('id'));
    if (/^#[\w-]+$/.test(text) || found?.getAttribute('id') === text.replace(/^#/, '')) {
      selectors.delete(text);
    } else selectors.add(text);
  }

  page.watch(document);
  page.render((records) => {
    const suspects = new Set(selectors);
    for (const element of elementsIn(records)) {
      for (const id of [element.getAttribute('id'), foundAs.get(element)]) {
        if (id) suspects.add(id).add(`#${id}`);
      }
    }
    suspects.forEach(check);
  });

  return (follower: Follower, text: string): (() => void) => {
    const reference = references.get(text) ?? { found: null, followers: new Set() };
    if (!references.has(text)) note(text, reference, findReference(text));
    references.set(text, reference);
    reference.followers.add(follower);
    return () => {
      reference.followers.delete(follower);
      if (reference.followers.size) return;
      references.delete(text);
      selectors.delete(text);
    };
  };
});

/**
 * Renders the scope when a reference comes to mean another element, or none, and on changes within
 * the element that it means. Call the result on every render, with the reference of the moment.
 */
export function referenceWatcher(
  scope: Follower & Pick<Scope, 'watch'>,
): (reference: string | undefined) => void {
  let followed: string | undefined;
  let target: Element | null = null;
  let unfollow: (() => void) | undefined;
  let unwatch: (() => void) | undefined;
  return (reference) => {
    if (reference !== followed) {
      unfollow?.();
      followed = reference;
      unfollow = reference ? scope.cleanup(useReferences(scope)(scope, reference)) : undefined;
    }
    const found = reference ? findReference(reference) : null;
    if (found === target) return;
    unwatch?.();
    target = found;
    unwatch = found ? scope.watch(found) : undefined;
  };
}
