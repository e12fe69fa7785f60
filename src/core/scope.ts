import type { Behavior } from './behavior.ts';
import { recordFailure } from './breaker.ts';
import { ParseError, report } from './errors.ts';
import { release, write, type WriteMode } from './ledger.ts';
import { authored, schedule } from './observer.ts';
import { kebabCase, type Options, type Schema } from './options.ts';
import { shared } from './shared.ts';

/** Marks a node that a behavior generated, so that copies of it can be told from the real one. */
export const PART = 'gx-part';
/** The generated nodes that are a component's own. A list's rows hold the author's markup. */
export const OWN_PART = `[${PART}]:not([${PART}=row])`;

/** The real generated nodes. One that serves the whole page has no scope. */
export const partOwners = shared('parts', () => new WeakMap<Node, Scope | undefined>());
/** By its parent, the copy of a generated control that a snapshot brought: it has the user's input. */
export const droppedControls = shared(
  'droppedControls',
  () => new WeakMap<Node, HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement>(),
);
/** Scopes by the other nodes that they watch, with how many times over. */
export const watchers = shared('watchers', () => new WeakMap<Node, Map<Scope, number>>());
/** Scopes that are due to render, with the mutations that concern them. */
export const due = shared('due', () => new Map<Scope, MutationRecord[]>());

/** Removes a generated node, so that nobody takes its going for a morph's doing. */
export function removeGenerated(node: Element): void {
  partOwners.set(node, undefined);
  node.remove();
}

type EventMap = HTMLElementEventMap & DocumentEventMap & WindowEventMap;
type Cancel = () => void;
/** Null removes the attribute; undefined hands it back to the author. */
type AttributeValue = string | number | boolean | null | undefined;

/** One behavior's connection to one element. It records what is added, and undoes it at the end. */
export class Scope<S extends Schema = Schema> {
  declare readonly element: HTMLElement;
  /** Always current: read it where it is used. */
  declare options: Readonly<Options<S>>;
  /** The `gx-*` element that runs the behavior, in that form. */
  declare host: HTMLElement | undefined;
  declare connected: boolean;
  /** @internal */
  declare readonly behavior: Behavior;
  /** @internal */
  declare draw: ((records: MutationRecord[]) => void) | undefined;
  declare private cleanups: (() => void)[] | undefined;
  declare private touched: Set<Element> | undefined;
  declare private parts: Map<string, Element> | undefined;

  /** @internal */
  constructor(behavior: Behavior, element: HTMLElement) {
    this.behavior = behavior;
    this.element = element;
    this.connected = true;
  }

  /**
   * Runs `draw` after connecting, and again whenever an option changes, the element moves, or
   * someone else changes it or its subtree. A behavior without one is reconnected on new options.
   */
  render(draw: (records: MutationRecord[]) => void): void {
    this.draw = draw;
  }

  /** Renders now, with the mutations that were waiting for a render. */
  update(): void {
    const records = due.get(this) ?? [];
    due.delete(this);
    if (this.connected) authored(this, () => this.guard(() => this.draw?.(records)));
  }

  /** Renders before the next paint, once however often it is called. */
  requestUpdate(record?: MutationRecord): void {
    if (!this.draw) return;
    if (!due.has(this)) due.set(this, []);
    if (record) due.get(this)!.push(record);
    schedule();
  }

  /** Also renders on changes within another node, such as `document`. */
  watch(node: Node): Cancel {
    const counts = watchers.get(node) ?? new Map<Scope, number>();
    watchers.set(node, counts.set(this, (counts.get(this) ?? 0) + 1));
    return this.cleanup(() => {
      const count = counts.get(this)! - 1;
      if (count) counts.set(this, count);
      else counts.delete(this);
    });
  }

  /** Runs `undo` on disconnect. The returned function runs it early. */
  cleanup(undo: () => void): Cancel {
    if (!this.connected) undo();
    else if (this.cleanups) this.cleanups.push(undo);
    // An empty list would make room for sixteen more, which few scopes need.
    else this.cleanups = [undo];
    let isPending = this.connected;
    return () => {
      const index = isPending ? this.cleanups!.lastIndexOf(undo) : -1;
      isPending = false;
      if (index >= 0) this.guard(this.cleanups!.splice(index, 1)[0]!);
    };
  }

  on<Type extends string>(
    target: EventTarget,
    type: Type,
    listener: (event: Type extends keyof EventMap ? EventMap[Type] : Event) => void,
    options?: AddEventListenerOptions,
  ): Cancel {
    const guarded = (event: Event): void => {
      if (options?.once) off();
      this.guard(() => listener(event as never));
    };
    target.addEventListener(type, guarded, options);
    const off = this.cleanup(() => target.removeEventListener(type, guarded, options));
    return off;
  }

  timeout(callback: () => void, ms?: number): Cancel {
    const id = setTimeout(() => {
      cancel();
      this.guard(callback);
    }, ms);
    const cancel = this.cleanup(() => clearTimeout(id));
    return cancel;
  }

  /** Sets an attribute and keeps it so. Booleans are written as `true` and `false`, as in ARIA. */
  attr(element: Element, name: string, value: AttributeValue, mode?: WriteMode): void {
    if (!this.connected) return;
    (this.touched ??= new Set()).add(element);
    write(this, element, name, value == null ? value : `${value}`, mode);
  }

  /** Adds or removes one class, or one token of another list such as `aria-describedby`. */
  token(element: Element, token: string, on: boolean | undefined, list = 'class'): void {
    this.attr(element, `${list} ${token}`, on ? '' : on === false ? null : on);
  }

  style(element: Element, property: string, value: string | number | undefined): void {
    this.attr(element, 'style ' + property, value);
  }

  /** Undoes everything written to one element. */
  release(element: Element): void {
    if (this.touched?.delete(element)) release(this, element);
  }

  /**
   * A generated node, made once and put back if a morph takes it. Call it on every render.
   * Snapshots drop it whole, so it must never hold the author's nodes.
   */
  part<T extends Element>(
    key: string,
    create: () => T,
    position: InsertPosition = 'beforeend',
    anchor: Element = this.element,
  ): T {
    let node = (this.parts ??= new Map<string, Element>()).get(key);
    // A morph may have turned our node into one of the server's.
    if (!node?.hasAttribute(PART)) {
      if (node) partOwners.delete(node);
      node = create();
      node.setAttribute(PART, key);
      partOwners.set(node, this);
      this.parts.set(key, node);
    }
    let near: Element | null = anchor;
    const step = { beforebegin: 'previous', afterend: 'next' }[position as string];
    if (step) {
      do near = near[`${step as 'next'}ElementSibling`];
      while (near && near !== node && partOwners.has(near));
    }
    const placed = step ? near === node : node.parentNode === anchor;
    if (!placed && this.connected) anchor.insertAdjacentElement(position, node);
    return node as T;
  }

  removePart(key: string): void {
    const node = this.parts?.get(key);
    if (node?.hasAttribute(PART)) removeGenerated(node);
    this.parts?.delete(key);
  }

  /** Fires a bubbling event. Returns false when a listener cancelled it. */
  emit(
    type: string,
    detail?: unknown,
    init?: { cancelable?: boolean; target?: EventTarget },
  ): boolean {
    const event = new CustomEvent(type, { bubbles: true, ...init, detail });
    return authored(undefined, () => (init?.target ?? this.element).dispatchEvent(event));
  }

  /** Reports bad input in an option, or in the value that the option describes. */
  report(option: string, cause: string): void {
    const { element, behavior, host } = this;
    const attribute = attributeName(behavior, option, host);
    report(new ParseError(cause), { element, attribute, module: behavior.prefix });
  }

  /** Runs `work` so that nothing it throws reaches the page. */
  guard<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      recordFailure(this.behavior.prefix, error, this.element);
      return undefined;
    }
  }

  /** @internal Called after nodes left the page. */
  prune(): void {
    this.touched?.forEach((element) => element.isConnected || this.release(element));
    this.parts?.forEach((node) => node.isConnected || this.requestUpdate());
  }

  /** @internal Called for an element that left the page. */
  lose(element: Element): void {
    if (!this.connected) return;
    this.release(element);
    if (this.parts?.get(element.getAttribute(PART) ?? '') === element) this.requestUpdate();
  }

  /** @internal */
  dispose(): void {
    this.connected = false;
    authored(this, () => {
      while (this.cleanups?.length) this.guard(this.cleanups.pop()!);
      this.parts?.forEach((_, key) => this.removePart(key));
      this.touched?.forEach((element) => this.release(element));
    });
  }
}

/** An option as the author would write it in the form at hand. */
export function attributeName(
  { prefix, namespace }: Behavior,
  option: string,
  host?: Element,
): string {
  const name = kebabCase(option);
  return host ? name : `${prefix}-${namespace && namespace !== name ? namespace + '-' : ''}${name}`;
}
