import { hasSameEntries } from '../values/same.ts';
import type { Behavior } from './behavior.ts';
import { moduleConfig } from './config.ts';
import { ValidationError } from './errors.ts';
import { withNormalKeys } from './notation.ts';
import { normalKey, parseOption, type RawConfig } from './options.ts';
import { attributeName } from './scope.ts';

type Values = Record<string, unknown>;

interface Resolved {
  /** The options that the element was given. */
  given: Values;
  /** Those over the module's settings over the defaults. */
  options: Values;
}

interface Layout {
  /** Option names by normal key. */
  names: Map<string, string>;
  defaults: Values;
  last?: Resolved;
}

const layouts = new WeakMap<Behavior, Layout>();

function layoutOf(behavior: Behavior): Layout {
  let layout = layouts.get(behavior);
  if (!layout) {
    layouts.set(behavior, (layout = { names: new Map(), defaults: {} }));
    for (const [name, option] of Object.entries(behavior.options)) {
      layout.defaults[name] = option.default;
      layout.names
        .set(normalKey(name), name)
        .set(normalKey((behavior.namespace ?? '') + name), name);
    }
  }
  return layout;
}

function parse(behavior: Behavior, raw: RawConfig, host?: Element): Values {
  const { names } = layoutOf(behavior);
  const parsed: Values = {};
  for (const key in raw) {
    const name = names.get(key);
    if (!name) continue;
    const option = behavior.options[name]!;
    const value = parseOption(option, raw[key]);
    if (value === undefined) {
      throw new ValidationError(`invalid value "${String(raw[key])}" (${String(option.type)})`, {
        attribute: attributeName(behavior, name, host),
      });
    }
    if (value !== null) parsed[name] = value;
  }
  return parsed;
}

/** Parses raw values against a behavior's schema. Throws a `ValidationError` for a bad one. */
export function resolve(behavior: Behavior, raw: RawConfig, host?: Element): Resolved {
  const layout = layoutOf(behavior);
  const settings = moduleConfig(behavior.prefix);
  const given = parse(behavior, raw, host);
  // The rows of a list mostly have the same options, and can share one object.
  if (!settings && hasSameEntries(given, layout.last?.given)) return layout.last!;
  const fromSettings = settings && parse(behavior, withNormalKeys(settings), host);
  const resolved = { given, options: { ...layout.defaults, ...fromSettings, ...given } };
  layout.last = settings ? undefined : resolved;
  return resolved;
}
