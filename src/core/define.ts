import { behavior, type Behavior, type Module } from './behavior.ts';
import { ENTRY_ATTRIBUTES } from './entries.ts';
import { ValidationError } from './errors.ts';
import { modules } from './loading.ts';
import { isOn, normalKey, type Schema } from './options.ts';
import { addEntries, observeEntries, withCatalog } from './registry.ts';

/** A page's own behavior. It starts on the attribute `{prefix}-{name}`. */
export interface Definition<S extends Schema = Schema, Api = unknown> extends Omit<
  Behavior<S, Api>,
  'options'
> {
  options?: S;
  /** Also makes it a custom element of this name. */
  tag?: string;
}

type PageModule = Module & { behaviors?: Map<string, Behavior> };

export function addDefinition(definition: Definition): void {
  const { prefix, name, tag } = definition;
  const entry = `${prefix}-${name}`;
  const module: PageModule = modules.get(prefix) ?? {
    prefix,
    behaviors: new Map(),
    select: (raw) => [...module.behaviors!].map(([key, each]) => isOn(raw[key]) && each),
  };
  const isValid = prefix && name && /^[a-z]+$/.test(prefix) && /^[a-z][a-z\d-]*$/.test(name);
  if (!isValid || prefix in ENTRY_ATTRIBUTES || !module.behaviors) {
    throw new ValidationError('cannot define ' + entry);
  }
  const defined = behavior({ options: {}, ...definition, name: entry });
  modules.set(prefix, module);
  module.behaviors.set(normalKey(name), defined);
  addEntries(prefix, [name]);
  observeEntries();
  if (tag) withCatalog((catalog) => catalog.defineTag(tag, defined));
}
