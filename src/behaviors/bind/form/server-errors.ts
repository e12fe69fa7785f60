import type { ServerErrors } from '../../../core/contracts/services.ts';
import { isRecord } from '../state/paths.ts';
import { isData } from '../state/reactive.ts';
import type { Control } from './controls.ts';

/**
 * `items[0][name]`, `items[0].name`, `items.0.name` and Rails' `items_attributes[0][name]` are one
 * field, and `tags[]` is `tags`.
 */
const dotted = (name: string): string =>
  name
    .replace(/_attributes\b/g, '')
    .match(/[^.[\]]+/g)
    ?.join('.') ?? '';

/** Django wraps each message in an object. */
const isMessage = (value: unknown): value is { message: string } =>
  isRecord(value) && typeof value.message === 'string';

/** Servers nest fields, and Django REST framework lists an object for each row. */
function flatten(value: unknown, name: string): [name: string, message: string][] {
  if (name && isMessage(value)) return [[name, value.message]];
  if (typeof value === 'string') return value ? [[name, value]] : [];
  if (!isData(value)) return [];
  return Object.entries(value).flatMap(([key, item]) => {
    const isAnotherMessage = Array.isArray(value) && (!isRecord(item) || isMessage(item));
    return flatten(item, isAnotherMessage ? name : dotted(`${name}.${key}`));
  });
}

function controlNamed(name: string, controls: Control[]): Control | undefined {
  function named(wanted: string): Control[] {
    const exact = controls.filter(({ key, field }) =>
      [field.name, key].map(dotted).includes(wanted),
    );
    // Rails names the field `user[email]`, and its error `email`.
    return exact[0]
      ? exact
      : controls.filter(({ field }) => dotted(field.name).endsWith('.' + wanted));
  }
  // Fields that share a name, such as `tags[]` or `items[][name]`, go by their order.
  const [, before, index, after] = /^(?:(.+)\.)?(\d+)(?:\.(.+))?$/.exec(name) ?? [];
  const list = dotted(`${before ?? ''}.${after ?? ''}`);
  const items = list ? named(list) : [];
  return named(name)[0] ?? items[+index!] ?? items[0];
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
