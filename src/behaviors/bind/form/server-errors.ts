import type { ServerErrors } from '../../../core/contracts/services.ts';
import { isRecord } from '../state/paths.ts';
import type { Control } from './controls.ts';

/** `items[0][name]`, `items[0].name` and `items.0.name` are one field, and `tags[]` is `tags`. */
const dotted = (name: string): string => name.match(/[^.[\]]+/g)?.join('.') ?? '';

/** Django wraps each message in an object, and other servers nest fields. */
function flatten(value: unknown, name: string): [name: string, message: string][] {
  if (typeof value === 'string') return value ? [[name, value]] : [];
  if (Array.isArray(value)) return value.flatMap((item) => flatten(item, name));
  if (!isRecord(value)) return [];
  if (name && typeof value.message === 'string') return [[name, value.message]];
  return Object.entries(value).flatMap(([key, item]) => flatten(item, dotted(`${name}.${key}`)));
}

function controlNamed(name: string, controls: Control[]): Control | undefined {
  const named = (wanted: string): Control[] =>
    controls.filter(({ key, field }) => dotted(field.name) === wanted || key === wanted);
  const [, list, index] = /^(.+)\.(\d+)$/.exec(name) ?? [];
  const items = list ? named(list) : [];
  return (
    named(name)[0] ??
    items[+index!] ??
    items[0] ??
    // Rails names the field `user[email]`, and its error `email`.
    controls.find(({ field }) => dotted(field.name).endsWith('.' + name))
  );
}

/** Messages by the control that they are about. Those about none that can be seen have no key. */
export function assignErrors(
  body: ServerErrors,
  controls: Control[],
): Map<Control | undefined, string[]> {
  const visible = controls.filter(({ field }) => field.type !== 'hidden');
  const assigned = new Map<Control | undefined, string[]>();
  for (const [name, message] of flatten(body?.errors ?? body, '')) {
    const control = name ? controlNamed(name, visible) : undefined;
    assigned.set(control, [...(assigned.get(control) ?? []), message]);
  }
  return assigned;
}
