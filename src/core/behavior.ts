import type { RawConfig, Schema } from './options.ts';
import type { Scope } from './scope.ts';

/** A capability, written once and run by the registry or by a `gx-*` element. */
export interface Behavior<S extends Schema = Schema, Api = unknown> {
  /** Unique on the page: an element runs at most one behavior of each name. */
  name: string;
  /** The attribute prefix, such as `fx`. */
  prefix: string;
  /** Goes between prefix and option: with `sticky`, `top` is `nx-sticky-top`. */
  namespace?: string;
  options: S;
  /** CSS that the page gets before the first connection. */
  styles?: readonly string[];
  /** On connecting it changes only its own text and attributes, and runs none of the page's code. */
  quiet?: boolean;
  /** It renders for changes of the element itself, and not for those further in. */
  shallow?: boolean;
  /** What it returns is the behavior's public methods. */
  connect(scope: Scope<S>): Api;
}

/** Fetches a behavior that most pages never need. Keep the function: its identity is the cache key. */
export type LazyBehavior = () => Promise<Behavior>;

/** What one attribute prefix does. */
export interface Module {
  prefix: string;
  /** By entry attribute, the options that follow the entry's own value after colons. */
  colon?: Record<string, readonly string[]>;
  /** Reads a class: `fmt-currency-EUR` arrives as `currency-EUR`. */
  fromClass?(words: string, element: Element): RawConfig;
  /** The behaviors that this markup asks for. May throw a `ValidationError`. */
  select(config: RawConfig, element: Element): readonly (Behavior | LazyBehavior | false)[];
  /** Runs once per page, before the first element connects: the place to set a global. */
  setup?(): void;
  /** What other modules may call, as declared in `contracts.ts`. */
  service?: unknown;
}

/** Infers the option and method types of a behavior. */
export const behavior = <const S extends Schema, Api>(
  definition: Behavior<S, Api>,
): Behavior<S, Api> => definition;
