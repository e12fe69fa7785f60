import type { Module } from './behavior.ts';
import { processChanges } from './changes.ts';
import { config } from './config.ts';
import { addDefinition, type Definition } from './define.ts';
import { EnhancementError, GenXError, ParseError, ValidationError } from './errors.ts';
import { instances } from './instances.ts';
import { load, loaders, modules, settled, type Loader } from './loading.ts';
import { watchFields } from './morphs.ts';
import { startObserver } from './observer.ts';
import type { Schema } from './options.ts';
import { observeEntries, resume, scan } from './registry.ts';
import { shared } from './shared.ts';
import { sweep } from './sweep.ts';

export interface ReadyDetail {
  /** Prefixes of the modules that loaded. */
  loaded: string[];
  elements: { parsed: number };
  /** In milliseconds. `load` covers fetching modules and connecting their elements. */
  timing: { total: number; phases: { scan: number; load: number } };
}

export interface GenX {
  /** Resolves with the detail of `genx:ready`, also for scripts that run after it. */
  ready: Promise<ReadyDetail>;
  loaded(): string[];
  isLoaded(prefix: string): boolean;
  /** Loads a module that no markup has asked for. Rejects when it cannot. */
  load(prefix: string): Promise<void>;
  /** The options that the page gave an element, parsed; null when it uses no behavior. */
  getConfig(element: Element): Record<string, unknown> | null;
  /** Upgrades a subtree now. Resolves when what it needed has loaded. */
  rescan(root?: Element | Document | null): Promise<void>;
  define<const S extends Schema, Api>(definition: Definition<S, Api>): void;
  GenXError: typeof GenXError;
  ParseError: typeof ParseError;
  EnhancementError: typeof EnhancementError;
  ValidationError: typeof ValidationError;
}

declare global {
  interface Window {
    genx: GenX;
  }
  interface GlobalEventHandlersEventMap {
    /** The modules that the page first needed have loaded, or failed to. */
    'genx:ready': CustomEvent<ReadyDetail>;
  }
}

interface Page {
  /** Nothing connects until the parser is done, so that behaviors see whole markup. */
  started?: boolean;
  /** What the page came with has connected, so whatever connects now was added later. */
  isSettled?: boolean;
  api?: GenX;
}

export const page = shared('page', (): Page => ({}));

function rescan(root?: Element | Document | null): Promise<void> {
  if (page.started) {
    sweep();
    const top = (root as Document | null)?.documentElement ?? (root as Element | null);
    scan(top?.localName ? top : document.documentElement);
  }
  return settled();
}

/** Scripts with `defer` that follow ours have yet to run, and to listen for `genx:ready`. */
const laterScripts = (): unknown =>
  document.readyState !== 'complete' &&
  performance.timing?.domContentLoadedEventEnd === 0 &&
  new Promise((resolve) =>
    ['DOMContentLoaded', 'load'].forEach((type) => addEventListener(type, resolve)),
  );

async function bootstrap(): Promise<ReadyDetail> {
  await (document.readyState === 'loading' &&
    new Promise((resolve) => document.addEventListener('DOMContentLoaded', resolve)));
  const began = performance.now();
  page.started = true;
  startObserver(processChanges, config().observe !== false);
  observeEntries();
  watchFields();
  const parsed = scan(document.documentElement);
  const scanned = performance.now() - began;
  await settled();

  const total = performance.now() - began;
  const detail = {
    loaded: [...modules.keys()],
    elements: { parsed },
    timing: { total, phases: { scan: scanned, load: total - scanned } },
  };
  await laterScripts();
  if (config().performance?.logging) console.log(`genX ready in ${total.toFixed(1)} ms`, detail);
  document.dispatchEvent(new CustomEvent('genx:ready', { bubbles: true, detail }));
  setTimeout(() => (page.isSettled = true));
  return detail;
}

/** Starts the page's one registry, unless it runs already or there is no DOM. */
export function start(moreLoaders?: Record<string, Loader>): GenX | undefined {
  if (typeof document === 'undefined') return undefined;
  if (moreLoaders) {
    for (const name in moreLoaders) if (!loaders.has(name)) loaders.set(name, moreLoaders[name]!);
    void rescan();
  }
  return (window.genx = page.api ??=
    {
      ready: bootstrap(),
      loaded: () => [...modules.keys()],
      isLoaded: (prefix) => modules.has(prefix),
      load,
      getConfig(element) {
        const given = instances.get(element)?.map((instance) => instance.given);
        return given?.length ? (Object.assign({}, ...given) as Record<string, unknown>) : null;
      },
      rescan,
      define(definition) {
        addDefinition(definition);
        void rescan();
      },
      GenXError,
      ParseError,
      EnhancementError,
      ValidationError,
    });
}

/** Called by each module's `index.ts`. The first copy of a module wins. */
export function register(module: Module): void {
  const { prefix } = module;
  if (!start() || modules.has(prefix)) return;
  modules.set(prefix, module);
  module.setup?.();
  resume(prefix, prefix);
}
