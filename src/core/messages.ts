import { moduleConfig } from './config.ts';

type Values = Record<string, string | number>;

/**
 * The strings that a module shows or announces. `genxConfig.modules[prefix].messages` replaces any
 * of them, with a string that has the same `{placeholders}` or with a function of their values.
 */
export function messages<Key extends string>(
  prefix: string,
  defaults: Record<Key, string>,
): (key: Key, values?: Values) => string {
  return (key, values = {}) => {
    const message = moduleConfig(prefix)?.messages?.[key] ?? defaults[key];
    return typeof message === 'function'
      ? message(values)
      : message.replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole));
  };
}
