export type Message = string | ((values: Record<string, string | number>) => string);

/** Settings of one module: a default for any of its options, and replacements for its strings. */
export interface ModuleConfig {
  messages?: Record<string, Message>;
  [setting: string]: unknown;
}

export interface GenXConfig {
  /** Folder that modules load from. Defaults to the bootloader's own. */
  cdn?: string;
  /** URL of a module's file, by prefix. */
  modulePaths?: Record<string, string>;
  /** Settings by module prefix. */
  modules?: Record<string, ModuleConfig | undefined>;
  /** Integrity hashes by module prefix. Any value turns on checking for every file. */
  sri?: Record<string, string> | boolean;
  /** `false` stops watching the page: call `genx.rescan()` after changes. */
  observe?: boolean;
  /** `false` ignores classes such as `fmt-currency`. */
  classNotation?: boolean;
  performance?: { logging?: boolean };
  /** Major version of htmx to load when the page has none. */
  htmx?: 2 | 4 | '2' | '4';
}

declare global {
  var genxConfig: GenXConfig | undefined;
}

export function config(): GenXConfig {
  const value = globalThis.genxConfig;
  // Markup with id="genxConfig" shows up as this global too, and must not choose where code loads from.
  return value && !(Symbol.toStringTag in Object(value)) ? value : {};
}

export const moduleConfig = (prefix: string): ModuleConfig | undefined =>
  config().modules?.[prefix];
