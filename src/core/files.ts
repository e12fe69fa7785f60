import { config } from './config.ts';
import { shared } from './shared.ts';

/**
 * Loads the files in `dist/`. Each defines chunks through `__genx` and imports nothing by itself, so
 * every byte comes through here: it can be checked against a hash, and asked for again after a failure.
 */

type Factory = (...imports: unknown[]) => unknown;

/** `files` hold all that the chunk needs, however indirectly. By default they are its imports. */
type Chunk = [imports: string[], factory: Factory, files?: string[]];

interface FileHook {
  (name: string, ...chunk: Chunk): void;
  load: typeof loadFile;
}

declare global {
  var __genx: FileHook | undefined;
}

const HASH_TABLE = 'integrity.js';
/** The build puts the hash of the table here, so that trust in the bootloader extends to it. */
const HASH_OF_TABLE = '%INTEGRITY%';

const files = shared('files', () => ({
  /** The script tag that brought the library. */
  tag: undefined as HTMLScriptElement | undefined,
  defined: new Map<string, Chunk>(),
  loads: new Map<string, Promise<unknown>>(),
  failures: 0,
  policy: undefined as { createScriptURL(url: string): string } | undefined,
}));

export const scriptTag = (): HTMLScriptElement | undefined => files.tag;

export function installFileLoader(): void {
  files.tag ??= (document.currentScript ??
    document.querySelector('script[src*=bootloader]') ??
    undefined) as HTMLScriptElement | undefined;
  self.__genx ??= Object.assign(
    (name: string, ...chunk: Chunk) => void files.defined.set(name, chunk),
    { load: loadFile },
  );
}

/** Does the work once, unless it fails. */
function once<T>(key: string, work: () => Promise<T>): Promise<T> {
  if (!files.loads.has(key)) {
    const load = work().catch((error: unknown) => {
      files.loads.delete(key);
      files.failures++;
      throw error;
    });
    files.loads.set(key, load);
  }
  return files.loads.get(key) as Promise<T>;
}

/** Resolves with the exports of a chunk, named by its path within `dist/`. */
export const loadFile = <Exports>(name: string): Promise<Exports> =>
  once(name, async () => {
    const [imports, factory, needed = imports] = await definitionOf(name);
    await Promise.all(needed.map(definitionOf));
    return factory(...(await Promise.all(imports.map(loadFile)))) as Exports;
  });

const definitionOf = async (name: string): Promise<Chunk> =>
  files.defined.get(name) ?? once('/' + name, () => fetchChunk(name));

async function fetchChunk(name: string): Promise<Chunk> {
  const { cdn, modulePaths, sri } = config();
  const prefix = /^modules\/(\w+)/.exec(name)?.[1] ?? '';
  const ownPath = modulePaths?.[prefix];
  const folder = cdn ? new URL(cdn.replace(/\/?$/, '/'), document.baseURI) : files.tag?.src;
  const url = ownPath ? new URL(ownPath, document.baseURI) : new URL(name, folder);
  let hash = name === HASH_TABLE ? HASH_OF_TABLE : (sri as Record<string, string>)?.[prefix];
  if (!hash && (sri || files.tag?.integrity)) {
    hash = (await loadFile<Record<string, string>>(HASH_TABLE))[name];
  }
  await fetchScript(url.href, hash).catch(() => 0);
  const chunk = files.defined.get(name);
  if (chunk) return chunk;
  throw Error(`could not load ${url.href}${hash ? ', or its integrity hash is wrong' : ''}`);
}

function fetchScript(url: string, integrity?: string): Promise<unknown> {
  // import() needs no Trusted Types policy, but takes no hash, and other origins must allow it.
  if (!integrity && url.startsWith(origin + '/')) {
    // Browsers remember a failed import by its URL.
    return import(/* @vite-ignore */ url + (files.failures ? '#' + files.failures : ''));
  }
  return new Promise((onload, onerror) => {
    files.policy ??= (
      self as { trustedTypes?: { createPolicy<P>(name: string, policy: P): P } }
    ).trustedTypes?.createPolicy('genx', { createScriptURL: (trusted: string) => trusted });
    const script = Object.assign(
      document.createElement('script'),
      integrity && { integrity, crossOrigin: '' },
      { onload, onerror, nonce: files.tag?.nonce, src: files.policy?.createScriptURL(url) ?? url },
    );
    // A browser runs a script unchecked when it cannot read the hash.
    if (integrity && !/^sha(256|384|512)-[\w+/=-]+(\s|$)/.test(integrity)) onerror(Error());
    else document.head.appendChild(script).remove();
  });
}
