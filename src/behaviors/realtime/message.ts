import { parseJson } from '../../core/options.ts';

/** What every transport delivers. */
export interface Message {
  event: string;
  /** Other names that it answers to. */
  aliases?: string[];
  /** Text as it arrived, or a value that the transport has decoded. Undefined when there is none. */
  data: unknown;
  id?: string;
  /** Sent by another visitor, and so never matched by `*`. */
  isWhisper?: boolean;
}

type Fields = Record<string, unknown>;

export const isObject = (value: unknown): value is Fields => !!value && typeof value === 'object';

export const asText = (value: unknown): string =>
  isObject(value) ? JSON.stringify(value) : `${(value as string | undefined) ?? ''}`;

/** JSON text as its value, and anything else as it is. */
export function decode(data: unknown): unknown {
  const value = typeof data === 'string' ? parseJson(data) : undefined;
  return value === undefined ? data : value;
}

/** The value at a path such as `choices[0].text`. Inherited properties do not count. */
export function valueAt(value: unknown, path: string): unknown {
  for (const key of path.match(/[^.[\]\s]+/g) ?? []) {
    const has = isObject(value) && Object.prototype.hasOwnProperty.call(value, key);
    value = has ? (value as Fields)[key] : undefined;
  }
  return value;
}

/** Whether a list of names, separated by commas or spaces, has one of the message's. */
export function isNamedIn(list: string | undefined, message: Message): boolean {
  return !!list
    ?.split(/[\s,]+/)
    .some((name) =>
      name === '*' ? !message.isWhisper : name === message.event || message.aliases?.includes(name),
    );
}

/** Sockets and polls have no event names of their own, so JSON may bring one. */
export function isEnvelope(value: unknown): value is Fields {
  if (!isObject(value)) return false;
  const isNumbered = Object.keys(value).sort().join() === 'data,id';
  return isNumbered || typeof value.event === 'string';
}

/** Reads one socket frame or poll answer. `value` is its JSON, where that is known already. */
export function unwrap(data: unknown, value = decode(data)): Message {
  if (!isEnvelope(value)) {
    const type = valueAt(value, 'type');
    return { event: 'message', aliases: typeof type === 'string' ? [type] : [], data };
  }
  const event = asText(value.event) || 'message';
  // Without `data`, the other fields are the content, and an `id` among them is not the event's.
  if (!('data' in value)) return { event, data };
  return { event, data: value.data, id: value.id == null ? undefined : asText(value.id) };
}
