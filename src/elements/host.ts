import { ReactiveElement } from '@lit/reactive-element';
import { behavior as defineBehavior, type Behavior } from '../core/behavior.ts';
import { recordFailure } from '../core/breaker.ts';
import { config } from '../core/config.ts';
import { apiOf, claim } from '../core/instances.ts';
import { track } from '../core/loading.ts';
import { withJson } from '../core/notation.ts';
import {
  kebabCase,
  normalKey,
  parseOption,
  type Options,
  type RawConfig,
  type Schema,
} from '../core/options.ts';
import { isIgnored } from '../core/registry.ts';
import type { Scope } from '../core/scope.ts';
import { page, start } from '../core/start.ts';
import { sweepSoon } from '../core/sweep.ts';

export interface HostOptions<Method, Extras> {
  /** The element that the behavior connects to, when it is not the host. Asked again on changes.
   * Write its return type out, or the compiler goes round in a circle through the tag name map. */
  target?: (host: HTMLElement, scope: Scope) => Element | null;
  /** The methods of the behavior that the element offers. */
  methods?: readonly Method[];
  /** Option values that the tag itself implies, by normal key. */
  preset?: RawConfig;
  /** More behaviors, whose options the element has too. */
  extras?: Extras;
  /** Which behaviors to run. By default, all. May throw a `ValidationError`. */
  select?: (config: RawConfig, target: Element) => readonly (Behavior | false)[];
  /** CSS for the host itself. */
  styles?: readonly string[];
}

type OptionsOfAll<Behaviors> = Behaviors extends readonly [{ options: infer S }, ...infer Rest]
  ? (S extends Schema ? Options<S> : unknown) & OptionsOfAll<Rest>
  : unknown;

/** A method returns undefined while its behavior is not connected. */
type Methods<Api, Method extends keyof Api> = {
  [K in Method]: Api[K] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Result | undefined
    : never;
};

export interface HostClass<Members, Behaviors> {
  new (): ReactiveElement & Members;
  /** The source of the element's entry in `custom-elements.json`. */
  readonly behaviors: Behaviors;
}

/** The base class of an element that runs a behavior, with a property for each of its options. */
export function host<
  S extends Schema,
  Api,
  const Method extends keyof Api = never,
  const Extras extends readonly Behavior[] = [],
>(
  primary: Behavior<S, Api>,
  settings: HostOptions<Method, Extras> = {},
): HostClass<
  Omit<Options<S> & OptionsOfAll<Extras>, keyof HTMLElement> & Methods<Api, Method>,
  readonly [Behavior<S, Api>, ...Extras]
> {
  const behaviors = [primary as Behavior, ...(settings.extras ?? [])];
  /** Option keys by every spelling of their attribute. */
  const attributes = new Map([['opts', 'opts']]);

  // A behavior itself, so that the registry tells it of late children, moves and removal.
  const link = defineBehavior({
    name: 'host',
    prefix: 'element',
    options: {},
    styles: settings.styles,
    connect(scope) {
      const element = scope.element as Host;
      let target: Element | null = null;
      const release = (): void => void (target && claim(target, element, []));
      scope.cleanup(release);
      scope.render(() => {
        const next = settings.target ? settings.target(element, scope) : element;
        if (next === target && !element.stale) return;
        if (next !== target) release();
        target = next;
        element.stale = false;
        if (!target) return;
        try {
          const raw = withJson({ ...settings.preset, ...element.given }, 'opts');
          const chosen = settings.select?.(raw, target).filter((choice) => !!choice);
          claim(target, element, chosen ?? behaviors, raw);
        } catch (error) {
          release();
          recordFailure(primary.prefix, error, element);
        }
      });
      return { target: () => target };
    },
  });

  class Host extends ReactiveElement {
    static behaviors = behaviors;
    static methods = settings.methods;
    /** Unparsed values from attributes and properties, by normal key. */
    given: RawConfig = {};
    stale = true;
    isInShadow = false;

    static override get observedAttributes(): string[] {
      return [...new Set([...super.observedAttributes, ...attributes.keys()])];
    }

    protected override createRenderRoot(): HTMLElement {
      return this;
    }

    override attributeChangedCallback(name: string, _old: unknown, value: string | null): void {
      // A behavior that shows the title blanks the attribute, which would also be a tooltip.
      if (name !== 'title' || value !== '') this.give(attributes.get(name)!, value);
    }

    give(key: string, value: unknown): void {
      if (value == null) delete this.given[key];
      else this.given[key] = value;
      this.requestUpdate();
    }

    override requestUpdate(...change: Parameters<ReactiveElement['requestUpdate']>): void {
      super.requestUpdate(...change);
      // `genx.rescan` is then all that a page has to wait on.
      if (config().observe === false && this.hasUpdated) track(this.updateComplete);
    }

    override connectedCallback(): void {
      super.connectedCallback();
      this.isInShadow = this.getRootNode() !== document;
      this.requestUpdate();
    }

    override disconnectedCallback(): void {
      super.disconnectedCallback();
      if (this.isInShadow || config().observe === false) sweepSoon();
    }

    // The registry goes first, so that a snapshot is cleaned up, and its original gone, by then.
    protected override async scheduleUpdate(): Promise<void> {
      await Promise.resolve();
      await super.scheduleUpdate();
    }

    protected override update(changed: Map<PropertyKey, unknown>): void {
      super.update(changed);
      this.stale = true;
      if (page.started && this.isConnected && !isIgnored(this)) claim(this, link, [link]);
    }

    call(method: string, args: unknown[]): unknown {
      if (this.isUpdatePending && this.isConnected) this.performUpdate();
      const target = apiOf(this, link)?.target();
      const api = (target && apiOf(target, primary)) as
        Record<string, (...args: unknown[]) => unknown> | undefined;
      return api && api[method]!(...args);
    }
  }

  const prototype = Host.prototype;
  for (const method of (settings.methods ?? []) as readonly string[]) {
    Object.defineProperty(prototype, method, {
      configurable: true,
      writable: true,
      value(this: Host, ...args: unknown[]) {
        return this.call(method, args);
      },
    });
  }
  for (const { options, namespace } of behaviors) {
    for (const [name, option] of Object.entries(options)) {
      const key = normalKey(name);
      for (const spelling of [kebabCase(name), key]) {
        attributes.set(spelling, key);
        if (namespace) attributes.set(`${namespace}-${spelling}`, key);
      }
      // A name such as `title` or `animate` stays the platform's; its attribute still works.
      if (name in prototype) continue;
      Object.defineProperty(prototype, name, {
        configurable: true,
        get(this: Host) {
          return parseOption(option, this.given[key] ?? settings.preset?.[key]) ?? option.default;
        },
        set(this: Host, value: unknown) {
          this.give(key, value);
        },
      });
      Host.createProperty(name, { attribute: false, noAccessor: true });
    }
  }
  return Host as never;
}

export function defineElement(tag: string, elementClass: CustomElementConstructor): void {
  if (start() && !customElements.get(tag)) customElements.define(tag, elementClass);
}
